import { groupExtras } from '../../../files/extras.ts';
import { quotePath } from '../../../files/paths.ts';
import type { Project } from '../../../project/project.ts';
import { describeLeftOut, listSome } from '../../services/terminal/left-out.ts';
import { useTerminal } from '../../services/terminal/store.ts';
import { Callout } from '../../ui/index.ts';

/** What goes along that no tab shows, such as a repository's history, and what stays behind in the terminal. */
export function HomeNotes({ project }: { project: Project }) {
  const leftOut = useTerminal((terminal) => describeLeftOut(terminal.leftOut));
  const names = [...groupExtras(project.extras ?? []).keys()];
  const repositoriesFirst = names.sort((a, b) => +b.endsWith('.git') - +a.endsWith('.git'));
  return (
    <>
      {names.length > 0 && (
        <Callout>From the terminal, it also holds {listSome(repositoriesFirst.map(quotePath))}.</Callout>
      )}
      {leftOut && <Callout tone="warning">{leftOut}</Callout>}
    </>
  );
}
