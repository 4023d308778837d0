import { Columns2, Footprints, RotateCw, Square } from 'lucide-react';
import { isBash } from '../../../sandbox/index.ts';
import { shellLabel } from '../../services/machine/shells.ts';
import { useMachine } from '../../services/machine/store.ts';
import { linkToShare } from '../../services/share/link.ts';
import { startTrace, stopTrace, type Traced, useTrace } from '../../services/trace/store.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { Button, CopyButton, Menu, MenuRadio, MenuRadioGroup, StartStopButton } from '../../ui/index.ts';
import { toTraceLink } from './address.ts';
import styles from './TraceTab.module.css';

function SecondShell() {
  const own = useWorkspace(({ project }) => project.shell);
  const [first = own, second = ''] = useTrace(({ request }) => request.shells) ?? [];
  const others = useMachine(({ shells }) => shells).filter((shell) => isBash(shell) && shell.id !== first);
  const trigger = (
    <Button size="small" variant="ghost" icon={Columns2}>
      {second ? `${first} against ${second}` : 'Against another bash…'}
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuRadioGroup value={second} onValueChange={(id) => startTrace(id ? { shells: [first, id] } : {})}>
        <MenuRadio value="">One shell only</MenuRadio>
        {others.map((shell) => (
          <MenuRadio key={shell.id} value={shell.id}>
            {shellLabel(shell)}
          </MenuRadio>
        ))}
      </MenuRadioGroup>
    </Menu>
  );
}

/** The link holds the project that was traced, whatever the editor holds by now. */
function linkTo({ subject, players }: Traced): string {
  const link = linkToShare(subject.project);
  if (!link) throw new Error('The project is too large for a link.');
  const shells = players.map(({ reader }) => reader.trace.shell.id);
  const isOwnShell = shells.length === 1 && shells[0] === subject.project.shell;
  return toTraceLink(link, { step: players[0]?.step, shells: isOwnShell ? [] : shells });
}

export function TraceToolbar() {
  const { request, controller, traced } = useTrace();
  const start = traced ? { icon: RotateCw, label: 'Trace again' } : { icon: Footprints, label: 'Start' };
  const { icon, label } = controller ? { icon: Square, label: 'Stop' } : start;
  return (
    <div className={styles.toolbar}>
      <SecondShell />
      {traced && (
        <CopyButton compact size="small" variant="ghost" text={() => linkTo(traced)}>
          Copy a link to this step
        </CopyButton>
      )}
      <StartStopButton
        size="small"
        icon={icon}
        busy={Boolean(controller)}
        onStart={() => startTrace(request)}
        onStop={stopTrace}
      >
        {label}
      </StartStopButton>
    </div>
  );
}
