import type { Rule } from '../rule.ts';
import type { Change } from '../types.ts';
import { ARITHMETIC, checkArithmetic } from './arithmetic.ts';
import { ASSIGNMENTS, checkAssignments } from './assignments.ts';
import { BUILTIN_BEHAVIOURS, checkBuiltinBehaviours } from './builtins.ts';
import { checkErrexit, ERREXIT } from './errexit.ts';
import { checkFileTests, FILE_TESTS } from './files.ts';
import { checkListings, LISTINGS } from './listings.ts';
import { checkPatterns, PATTERNS } from './patterns.ts';
import { checkPrinted, PRINTED } from './printing.ts';
import { checkProcesses, PROCESSES } from './processes.ts';
import { checkSplitting, SPLITTING } from './splitting.ts';
import { checkTraps, TRAPS } from './traps.ts';
import { checkUnset, UNSET } from './unset.ts';

const TOPICS: readonly (readonly [Record<string, Change>, Rule])[] = [
  [ARITHMETIC, checkArithmetic],
  [ASSIGNMENTS, checkAssignments],
  [BUILTIN_BEHAVIOURS, checkBuiltinBehaviours],
  [ERREXIT, checkErrexit],
  [FILE_TESTS, checkFileTests],
  [LISTINGS, checkListings],
  [PATTERNS, checkPatterns],
  [PRINTED, checkPrinted],
  [PROCESSES, checkProcesses],
  [SPLITTING, checkSplitting],
  [TRAPS, checkTraps],
  [UNSET, checkUnset],
];

export const BEHAVIOUR_RULES: readonly Rule[] = TOPICS.map(([, rule]) => rule);

export const BEHAVIOURS: readonly Change[] = TOPICS.flatMap(([changes]) => Object.values(changes));
