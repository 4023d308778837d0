import { Footprints, Hourglass } from 'lucide-react';
import { describeStatus } from '../../../compare/wording.ts';
import { useMachine } from '../../services/machine/store.ts';
import { useIsOutdated } from '../../services/run/subject.ts';
import { atParting } from '../../services/trace/record.ts';
import { setPlayer, startTrace, type Traced, useTrace } from '../../services/trace/store.ts';
import { Button, Callout, EmptyState, WithCode } from '../../ui/index.ts';
import { PlayerView } from '../../ui/trace/PlayerView.tsx';
import styles from './TraceTab.module.css';
import { TraceToolbar } from './TraceToolbar.tsx';

function Waiting() {
  const load = useMachine((state) => state.load);
  const title = load.phase === 'ready' ? 'Recording' : 'Waiting for Linux';
  const text =
    load.phase === 'ready'
      ? 'Stop keeps the steps so far.'
      : 'Recording starts as soon as the machine has loaded.';
  return (
    <EmptyState icon={Hourglass} title={title}>
      {load.phase === 'failed' ? load.message : text}
    </EmptyState>
  );
}

function Introduction() {
  const request = useTrace((state) => state.request);
  if (request.step !== undefined) {
    return (
      <EmptyState icon={Footprints} title="This link points to a step of a trace">
        <p>Nothing has run yet. Tracing runs the script, in your browser, and then goes to that step.</p>
        <Button variant="primary" icon={Footprints} onClick={() => startTrace(request)}>
          Trace it
        </Button>
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={Footprints} title="Why did it do that?">
      <p>Record a clean run, then go through it command by command, with its words, variables and output.</p>
      <a href="#trace/1/example/append-in-a-pipeline">Open a script whose array comes back empty</a>
    </EmptyState>
  );
}

function PartingNote({ traced }: { traced: Traced }) {
  const { parting, players } = traced;
  if (parting === undefined) return null;
  if (parting === null) {
    return (
      <Callout>The two shells agree in every recorded step, in their output and in their status.</Callout>
    );
  }
  const there = atParting(players, parting);
  const goThere = () => useTrace.setState({ traced: { ...traced, players: there } });
  const isThere = there.every(({ step }, side) => step === players[side]?.step);
  const action = (
    <Button size="small" onClick={goThere}>
      Go there
    </Button>
  );
  return (
    <Callout tone="warning" actions={!isThere && action}>
      <strong>They part{isThere ? ' here' : ''}.</strong> <WithCode text={parting.text} />
    </Callout>
  );
}

function Limits({ players }: Traced) {
  return players.map(({ reader: { trace } }) => {
    const early =
      trace.outcome !== 'exited' &&
      `The run did not finish (${describeStatus(trace)}), so these are its steps so far.`;
    const text = trace.truncation ?? early;
    return (
      text && (
        <Callout key={trace.shell.id} tone="warning">
          {players.length > 1 && `bash ${trace.shell.id}: `}
          {text}
        </Callout>
      )
    );
  });
}

function Sides({ players }: Traced) {
  return (
    <div className={styles.sides}>
      {players.map((player, side) => {
        const { id, version } = player.reader.trace.shell;
        return (
          <section key={id} aria-label={`Trace on bash ${id}`} className={styles.side}>
            <h2 className={players.length > 1 ? styles.shell : 'visually-hidden'}>bash {version}</h2>
            <PlayerView player={player} onChange={(moved) => setPlayer(side, moved)} />
          </section>
        );
      })}
    </div>
  );
}

export default function TraceTab() {
  const { controller, traced, error } = useTrace();
  const outdated = useIsOutdated(traced?.subject, 'shell');
  return (
    <>
      <TraceToolbar />
      <div className={styles.notices}>
        {error && (
          <Callout tone="danger" role="alert">
            {error}
          </Callout>
        )}
        {outdated && (
          <Callout tone="neutral">This trace is old: the project has changed since it was recorded.</Callout>
        )}
        {traced && <Limits {...traced} />}
        {traced && <PartingNote traced={traced} />}
      </div>
      {traced ? <Sides {...traced} /> : controller ? <Waiting /> : <Introduction />}
    </>
  );
}
