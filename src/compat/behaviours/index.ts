import type { Rule } from '../rule.ts';
import type { Change } from '../types.ts';
import { COMMAND_BEHAVIOURS, checkCommands } from './commands.ts';
import { checkWords, WORD_BEHAVIOURS } from './words.ts';

export const BEHAVIOUR_RULES: readonly Rule[] = [checkWords, checkCommands];

export const BEHAVIOURS: readonly Change[] = Object.values({ ...WORD_BEHAVIOURS, ...COMMAND_BEHAVIOURS });
