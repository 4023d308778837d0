import { EqualNot } from 'lucide-react';
import type { Comparison } from '../../../compare/index.ts';
import { isBash } from '../../../sandbox/index.ts';
import { classes, Spinner } from '../../ui/index.ts';
import styles from './Comparison.module.css';
import { groupLook } from './group-look.ts';

/** The shells in a row, like stations: the line between two versions breaks where the behaviour changes. */
export function Track({ comparison: { runs, pending, groups, verdict } }: { comparison: Comparison }) {
  const stops = [...runs.map((run) => run.shell), ...pending].map((shell) => ({
    shell,
    group: groups.findIndex((group) => group.shells.includes(shell)),
  }));
  const crowded = stops.length > 4;
  return (
    <ol aria-label="Result by shell" className={styles.track}>
      {stops.map(({ shell, group }, index) => {
        const previous = isBash(shell) ? stops[index - 1] : undefined;
        const hasRun = group >= 0;
        const changes = previous && hasRun && previous.group !== group;
        const { letter, style } = groupLook(group);
        return (
          <li key={shell.id} className={classes(styles.stop, hasRun && styles.tinted)} style={style}>
            {previous && (
              <span className={classes(styles.link, changes && styles.broken)}>
                {changes && <EqualNot aria-hidden />}
              </span>
            )}
            <span className={styles.stopName}>
              {isBash(shell) && <span className={classes(crowded && 'visually-hidden')}>bash </span>}
              {shell.id}
            </span>
            <span className={styles.disc}>
              <span className="visually-hidden">{hasRun ? ': result ' : ': not run'}</span>
              {hasRun ? letter : verdict === 'running' && shell === pending[0] && <Spinner />}
            </span>
          </li>
        );
      })}
    </ol>
  );
}
