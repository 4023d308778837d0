import { EqualNot, TriangleAlert, WholeWord } from 'lucide-react';
import type { Comparison, NotRun } from '../../../compare/index.ts';
import { BASH_VERSIONS, isBash, type Shell } from '../../../sandbox/index.ts';
import { classes, Spinner } from '../../ui/index.ts';
import shared from './Comparison.module.css';
import { groupLook } from './group-look.ts';
import styles from './Track.module.css';

interface Stop {
  id: string;
  bash: boolean;
  shell?: Shell;
  /** The index of its group, or -1 if it has not run. */
  group: number;
  notRun?: NotRun;
}

/** Every bash, whether or not it ran, and then the other shells that were chosen. */
function listStops({ runs, pending, groups, notRun }: Comparison): Stop[] {
  const chosen = [...runs.map((run) => run.shell), ...pending];
  const ids = new Set([...BASH_VERSIONS, ...chosen.map(({ id }) => id)]);
  const stops = [...ids].map((id): Stop => {
    const shell = chosen.find((other) => other.id === id);
    return {
      id,
      shell,
      bash: !shell || isBash(shell),
      group: groups.findIndex(({ shells }) => shell && shells.includes(shell)),
      notRun: notRun.find(({ versions }) => versions.includes(id)),
    };
  });
  return stops.sort((a, b) => Number(b.bash) - Number(a.bash));
}

/** The line from the stop before. It is drawn only between two that ran, and breaks where they differ. */
function Link({ from, to, comparison }: { from: Stop; to: Stop; comparison: Comparison }) {
  if (from.group < 0 || to.group < 0) return <span className={classes(styles.link, styles.unknown)} />;
  if (from.group === to.group) return <span className={styles.link} />;
  const reworded = to.shell && comparison.reworded.includes(to.shell);
  const Icon = reworded ? WholeWord : EqualNot;
  return (
    <span
      className={classes(styles.link, styles.broken, reworded && styles.reworded)}
      title={reworded ? "Only an error's wording changes" : 'The result changes'}
    >
      <Icon aria-hidden />
    </span>
  );
}

/** The shells in a row, like stations on a line. */
export function Track({ comparison }: { comparison: Comparison }) {
  const stops = listStops(comparison);
  const running = comparison.verdict === 'running' ? comparison.pending[0] : undefined;
  return (
    <ol aria-label="Result by shell" className={styles.track}>
      {stops.map((stop, index) => {
        const { id, bash, shell, group, notRun } = stop;
        const previous = bash ? stops[index - 1] : undefined;
        const hasRun = group >= 0;
        const shouldFail = notRun?.expected?.kind === 'fails';
        const { letter, style } = groupLook(group);
        const state = hasRun ? 'result ' : `not run${shouldFail ? ', expected to fail' : ''}`;
        return (
          <li
            key={id}
            className={classes(styles.stop, hasRun && shared.tinted, hasRun && styles.ran)}
            style={style}
            title={hasRun ? undefined : state}
          >
            {previous && <Link from={previous} to={stop} comparison={comparison} />}
            <span className={styles.name}>
              {bash && <span className="visually-hidden">bash </span>}
              {id}
            </span>
            <span className={classes(shared.disc, styles.disc)}>
              <span className="visually-hidden">: {state}</span>
              {hasRun && letter}
              {shell && shell === running && <Spinner />}
              {shouldFail && <TriangleAlert aria-hidden className={styles.expected} />}
            </span>
          </li>
        );
      })}
    </ol>
  );
}
