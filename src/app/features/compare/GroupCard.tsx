import { Footprints } from 'lucide-react';
import { useState } from 'react';
import type { ResultGroup } from '../../../compare/index.ts';
import { WORDING_NOTE } from '../../../compare/index.ts';
import { startTrace } from '../../services/trace/store.ts';
import { Badge, Button, classes } from '../../ui/index.ts';
import { Lines } from '../../ui/Lines.tsx';
import styles from './Comparison.module.css';
import { groupLook } from './group-look.ts';

/** Where shells differ, the first one's output is cut short, so that it cannot push the differences out of sight. */
const PREVIEW_LINES = 8;

interface GroupCardProps {
  group: ResultGroup;
  index: number;
  alone: boolean;
  /** The two shells whose traces show why this group differs. */
  pair?: string[];
}

/** Shells that behaved alike: what they printed, or how that differs from an earlier group. */
export function GroupCard({ group, index, alone, pair }: GroupCardProps) {
  const [wantsOutput, setWantsOutput] = useState(false);
  const { label, shells, status, exitCode, notice, changes } = group;
  const diff = wantsOutput ? undefined : changes;
  const shown = diff ?? group;
  const streams = (['stdout', 'stderr'] as const).filter((stream) => shown[stream].length > 0);
  const isLong = !alone && !changes && streams.some((stream) => group[stream].length > PREVIEW_LINES);
  const limit = isLong && !wantsOutput ? PREVIEW_LINES : undefined;
  const brief = changes
    ? {
        caption: `Changes from ${changes.from}${changes.wordingOnly ? `: ${WORDING_NOTE}` : ''}`,
        action: 'Show changes',
      }
    : { caption: `The first ${PREVIEW_LINES} lines`, action: 'Show less' };
  const { letter, style } = groupLook(index);
  return (
    <section aria-label={label} className={classes(styles.card, styles.tinted)} style={style}>
      <header className={styles.cardHeader}>
        <span className={styles.disc}>{letter}</span>
        <div className={styles.cardTitle}>
          <h3>{label}</h3>
          <span className={styles.versions}>{shells.map((shell) => shell.version).join(' · ')}</span>
        </div>
        <Badge tone={exitCode === 0 ? 'success' : 'danger'}>
          {status}
          {changes?.status && `, was ${changes.status}`}
        </Badge>
        {pair && (
          <Button
            size="small"
            icon={Footprints}
            title={`Trace bash ${pair.join(' against ')}, to where they part`}
            onClick={() => startTrace({ shells: pair })}
          >
            Why?
          </Button>
        )}
      </header>
      {notice && <p className={styles.remark}>{notice}</p>}
      {streams.map((stream) => (
        <div key={stream} className={styles.stream}>
          <h4 className={styles.streamName}>{stream}</h4>
          <Lines lines={shown[stream].slice(0, limit)} label={`${stream} of ${label}`} />
        </div>
      ))}
      {streams.length === 0 && (
        <p className={styles.remark}>{diff ? 'The output is the same.' : 'No output.'}</p>
      )}
      {(changes || isLong) && (
        <footer className={styles.cardFooter}>
          {wantsOutput ? 'The output as printed' : brief.caption}
          <Button variant="ghost" size="small" onClick={() => setWantsOutput(!wantsOutput)}>
            {wantsOutput ? brief.action : 'Show output'}
          </Button>
        </footer>
      )}
    </section>
  );
}
