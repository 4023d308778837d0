import type { Lint } from '../../../compat/shellcheck.ts';
import { isNewer, OLDEST_VERSION } from '../../../compat/versions.ts';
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
  /** By path, for each script of the project. */
  analyses: ReadonlyMap<string, FileAnalysis>;
  lintReports: ReadonlyMap<string, LintReport>;
  /** The file that ShellCheck is reading. */
  linting: string | undefined;
  problems: readonly Problem[];
}

export const useLanguage = createStore<LanguageState>('language', () => ({
  analyses: new Map(),
  lintReports: new Map(),
  linting: undefined,
  problems: [],
}));

/** What the project needs, once a script has been read. */
export function selectMinimum({ analyses }: LanguageState): BashVersion | undefined {
  if (analyses.size === 0) return undefined;
  return [...analyses.values()].reduce<BashVersion>(
    (newest, { minimumVersion }) => (isNewer(minimumVersion, newest) ? minimumVersion : newest),
    OLDEST_VERSION,
  );
}
