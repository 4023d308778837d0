// biome-ignore-all lint/suspicious/noArrayIndexKey: pieces of output hold no state, and have only their position
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
import { useEffect, useRef } from 'react';
import { toPlainText } from '../../../base/ansi.ts';
import type { Moment } from '../../../trace/player/moment.ts';
import type { TracedOutput } from '../../../trace/types.ts';
import { classes } from '../classes.ts';
import styles from './Player.module.css';

/** Only the end is drawn, so that a step costs the same however much was printed before it. */
const SHOWN_CHARACTERS = 8000;
const SHOWN_PIECES = 200;

function lastOf(output: TracedOutput[]): { pieces: TracedOutput[]; isCut: boolean } {
  const pieces: TracedOutput[] = [];
  let room = SHOWN_CHARACTERS;
  for (const piece of output.slice(-SHOWN_PIECES).reverse()) {
    if (room <= 0) break;
    pieces.unshift({ ...piece, text: piece.text.slice(-room) });
    room -= piece.text.length;
  }
  return { pieces, isCut: room < 0 || pieces.length < output.length };
}

export function Output({ moment }: { moment: Moment }) {
  const { pieces, isCut } = lastOf(moment.output);
  const screen = useRef<HTMLElement>(null);
  useEffect(() => {
    screen.current?.scrollTo({ top: screen.current.scrollHeight });
  });
  return (
    <section
      ref={screen}
      aria-label={moment.step ? 'Output so far' : 'Output'}
      tabIndex={0}
      className={styles.output}
    >
      {pieces.length === 0 && (
        <p className={styles.remark}>{moment.step ? 'No output so far.' : 'No output.'}</p>
      )}
      {isCut && <p className={styles.remark}>Earlier output is left out here.</p>}
      <pre>
        {pieces.map(({ stream, step, text }, index) => {
          const Tag = moment.own.has(step ?? -1) ? 'mark' : 'span';
          return (
            <Tag key={index} className={classes(stream === 'stderr' && styles.stderr)}>
              {toPlainText(text)}
            </Tag>
          );
        })}
      </pre>
    </section>
  );
}
