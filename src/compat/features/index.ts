import type { Rule } from '../rule.ts';
import type { Change } from '../types.ts';
import { ARGUMENTS, checkArguments, READLINE_COMMANDS } from './arguments.ts';
import { ARRAYS, checkArrays } from './arrays.ts';
import { BUILTIN_OPTIONS, COMPLETION_OPTIONS, checkBuiltins, NEW_BUILTINS } from './builtins.ts';
import { checkExpansions, EXPANSIONS, TRANSFORMS } from './expansions.ts';
import { checkPrinting, PRINTING } from './printing.ts';
import { checkRepairs, REPAIRS } from './repairs.ts';
import { checkShellOptions, SHELL_OPTIONS } from './shell-options.ts';
import { checkSubstitutions, SUBSTITUTIONS } from './substitutions.ts';
import { checkSyntax, SYNTAX } from './syntax.ts';
import { checkTests, TESTS } from './tests.ts';
import { checkVariables, OBEYED_VARIABLES, PROVIDED_VARIABLES, VALUES } from './variables.ts';

export const FEATURE_RULES: readonly Rule[] = [
  checkSyntax,
  checkExpansions,
  checkArrays,
  checkVariables,
  checkShellOptions,
  checkBuiltins,
  checkArguments,
  checkPrinting,
  checkTests,
  checkSubstitutions,
  checkRepairs,
];

export const FEATURES: readonly Change[] = [
  ...[SYNTAX, EXPANSIONS, ARRAYS, VALUES, ARGUMENTS, PRINTING, TESTS, SUBSTITUTIONS, REPAIRS].flatMap(
    (table) => Object.values<Change>(table),
  ),
  ...[TRANSFORMS, PROVIDED_VARIABLES, OBEYED_VARIABLES, SHELL_OPTIONS].flatMap((table) => [
    ...table.values(),
  ]),
  ...[NEW_BUILTINS, BUILTIN_OPTIONS, COMPLETION_OPTIONS, READLINE_COMMANDS].flatMap((table) => [
    ...table.values(),
  ]),
];
