// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { describeMoment, libraryNames, momentOf } from '../../../trace/player/moment.ts';
import type { VariableId } from '../../../trace/types.ts';
import { Command, Ending, Notes } from './Command.tsx';
import { Controls, type PlayerProps } from './Controls.tsx';
import { Output } from './Output.tsx';
import styles from './Player.module.css';
import { revealIn } from './reveal.ts';
import { Scopes } from './Scopes.tsx';
import { VariableHistory } from './VariableHistory.tsx';
import { rowKey } from './VariableRow.tsx';

interface PlayerViewProps extends PlayerProps {
  /** The playground's address, for the links to examples. Empty in the playground itself. */
  site?: string;
  /** The script, where no editor shows it. */
  listing?: ReactNode;
}

/** One trace at one step: the controls, the command, the variables and the output. It fills its parent. */
export function PlayerView({ player, onChange, site = '', listing }: PlayerViewProps) {
  const { trace } = player.reader;
  const moment = useMemo(() => momentOf(player), [player]);
  const bookkeeping = useMemo(() => libraryNames(trace), [trace]);
  const [chosen, setChosen] = useState<VariableId>();
  const view = useRef<HTMLDivElement>(null);
  const variables = useRef<HTMLElement>(null);
  const { step, state, notes } = moment;

  // biome-ignore lint/correctness/useExhaustiveDependencies: each moment brings its change into view, once
  useEffect(() => {
    const current = variables.current?.querySelector('[data-current]');
    if (!chosen) revealIn(variables.current, current?.querySelector('[data-changed]'));
  }, [moment]);

  function closeHistory() {
    setChosen(undefined);
    view.current?.querySelector<HTMLElement>('[data-main]')?.focus();
  }

  return (
    <div ref={view} className={styles.player}>
      <Controls player={player} onChange={onChange} />
      <p className="visually-hidden" aria-live="polite">
        {describeMoment(player, moment)}
      </p>
      <div className={styles.panes}>
        {listing}
        <div className={styles.moment}>
          <div className={styles.top}>
            {step ? <Command {...{ step, player, onChange }} /> : <Ending trace={trace} />}
            <Notes notes={notes} site={site} />
          </div>
          <section ref={variables} aria-label="Variables" tabIndex={0} className={styles.variables}>
            {chosen && (
              <VariableHistory
                key={rowKey(chosen)}
                variable={chosen}
                onClose={closeHistory}
                {...{ player, onChange }}
              />
            )}
            <Scopes state={state} folded={bookkeeping} onChoose={setChosen} />
          </section>
        </div>
      </div>
      <Output moment={moment} />
    </div>
  );
}
