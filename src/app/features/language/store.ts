import { newestMinimum } from '../../../compat/report.ts';
import type { Lint } from '../../../compat/shellcheck.ts';
import type { BashVersion } from '../../../sandbox/index.ts';
import { createStore } from '../../services/state/stores.ts';
import type { Problem } from './problems.ts';
import type { FileAnalysis } from './worker.ts';

export const PROBLEMS_TAB = 'problems';

export interface LintReport {
  /** The text that the offsets count in. It follows the editor. */
  text: string;
  lints: Lint[];
  /** The file has changed since ShellCheck saw it. */
  edited: boolean;
}

interface LanguageState {
  /** For each script of the project, and each file that one sources. */
  analyses: readonly FileAnalysis[];
  lintReports: ReadonlyMap<string, LintReport>;
  /** The file that ShellCheck is reading. */
  linting: string | undefined;
  problems: readonly Problem[];
}

export const useLanguage = createStore<LanguageState>('language', () => ({
  analyses: [],
  lintReports: new Map(),
  linting: undefined,
  problems: [],
}));

/** What the project needs, once a script has been read. */
export function selectMinimum({ analyses }: LanguageState): BashVersion | undefined {
  return analyses.length > 0 ? newestMinimum(analyses) : undefined;
}
