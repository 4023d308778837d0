import { CircleCheck, CircleDashed } from 'lucide-react';
import { versionOf } from '../../../compat/versions.ts';
import type { BashVersion } from '../../../sandbox/index.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { EmptyState, Hint } from '../../ui/index.ts';
import { OTHER_LANGUAGES } from './problems.ts';
import { listScripts } from './scripts.ts';
import { useLanguage } from './store.ts';

/** Stands in for an empty list, and says what that covers. */
export function NothingFound({ minimum }: { minimum: BashVersion }) {
  const project = useWorkspace((state) => state.project);
  const lintReports = useLanguage((state) => state.lintReports);
  const { shell, target } = project;
  const isOld = [...lintReports.values()].some(({ edited }) => edited);
  const unlinted = listScripts(project).filter(({ path }) => lintReports.get(path)?.edited !== false);
  const leftOut = [
    OTHER_LANGUAGES.has(shell) && `the syntax of ${shell}`,
    target && versionOf(target) !== minimum && `versions before ${versionOf(target)}`,
    target === 'macos' ? 'programs other than the usual tools' : 'the programs that it calls',
    unlinted.length > 0 &&
      `what ShellCheck would find in ${unlinted.length === 1 ? unlinted[0]?.path : `${unlinted.length} scripts`}`,
  ].filter((part) => typeof part === 'string');
  return (
    <EmptyState
      icon={isOld ? CircleDashed : CircleCheck}
      title={isOld ? 'Not fully checked' : 'No problems found'}
    >
      <Hint>
        Nothing here needs more than bash {minimum}
        {target === 'macos' && ', or is known to fail on macOS'}. Not checked:{' '}
        {new Intl.ListFormat('en').format(leftOut)}. To see what it really does on each bash, use Compare.
      </Hint>
    </EmptyState>
  );
}
