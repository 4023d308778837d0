// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
// biome-ignore-all lint/suspicious/noArrayIndexKey: a line is known by its number
import { useEffect, useMemo, useRef, useState } from 'react';
import { createPlayer, currentStep, goTo } from '../../../trace/player/player.ts';
import type { Sources, TraceWithSources } from '../../../trace/player/sources.ts';
import { findUnrunLines } from '../../../trace/player/unrun-lines.ts';
import { readTrace } from '../../../trace/read/reader.ts';
import type { PlayerProps } from './Controls.tsx';
import styles from './Listing.module.css';
import { PlayerView } from './PlayerView.tsx';
import { revealIn } from './reveal.ts';

/** The file of the current step, in the place of an editor. A click on a line goes to its next turn. */
function Listing({ player, onChange, sources }: PlayerProps & { sources: Sources }) {
  const { reader } = player;
  const step = currentStep(player);
  const file = step?.file ?? reader.files[0] ?? '';
  const source = sources.get(file);
  const counts = useMemo(() => reader.lineCounts(file), [reader, file]);
  const unrun = useMemo(() => findUnrunLines(reader.trace, file, source ?? ''), [reader, file, source]);
  const box = useRef<HTMLElement>(null);
  useEffect(() => revealIn(box.current, box.current?.querySelector('[aria-current="step"]')));

  const lines = source?.replace(/\n$/, '').split('\n') ?? [];
  return (
    <section ref={box} aria-label={file || 'Script'} tabIndex={0} className={styles.listing}>
      {lines.map((text, index) => {
        const line = index + 1;
        const isCurrent = step && line >= step.line && line <= (step.endLine ?? step.line);
        const next = () => onChange(goTo(player, reader.nextOnLine(file, line, player.step) ?? player.step));
        return (
          <button
            key={index}
            type="button"
            tabIndex={-1}
            className={styles.line}
            aria-current={isCurrent && 'step'}
            data-unrun={unrun.has(line) || undefined}
            onClick={next}
          >
            <span className={styles.number}>{line}</span>
            <span>{text}</span>
            <span className={styles.count}>{counts.has(line) && `${counts.get(line)}×`}</span>
          </button>
        );
      })}
    </section>
  );
}

/** A trace together with its script, for a lesson or an embed. Give each trace a `key` of its own. */
export default function CompactTrace({ trace, sources, site }: TraceWithSources & { site?: string }) {
  const [player, onChange] = useState(() => createPlayer(readTrace(trace)));
  return (
    <PlayerView {...{ player, onChange, site }} listing={<Listing {...{ player, onChange, sources }} />} />
  );
}
