// biome-ignore-all lint/suspicious/noArrayIndexKey: lines and segments hold no state, and have only their position
import { LINE_MARKS } from '../../compare/format.ts';
import type { DiffLine, Segment } from '../../compare/types.ts';
import { Badge, classes } from './index.ts';
import styles from './Lines.module.css';

interface LinesProps {
  lines: DiffLine[];
  label: string;
  className?: string;
}

export function Lines({ lines, label, className }: LinesProps) {
  return (
    <figure aria-label={label} className={classes(styles.lines, className)}>
      {lines.map((line, index) => (
        <Line key={index} {...line} />
      ))}
    </figure>
  );
}

function Line({ kind, segments }: DiffLine) {
  const Text = kind === 'removed' ? 'del' : kind === 'added' ? 'ins' : 'span';
  return (
    <div className={classes(styles.line, styles[kind])}>
      <span className={styles.mark} aria-hidden>
        {LINE_MARKS[kind]}
      </span>
      {Text !== 'span' && <span className="visually-hidden">{kind}: </span>}
      <Text className={styles.text}>
        {segments.map((segment, index) => (
          <Piece key={index} {...segment} />
        ))}
      </Text>
      {segments.some((segment) => segment.varies) && (
        <Badge tone="info" className={styles.remark}>
          varies
        </Badge>
      )}
    </div>
  );
}

function Piece({ text, invisible, changed, varies }: Segment) {
  if (!invisible && !changed && !varies) return text;
  const look = classes(invisible && styles.invisible, changed && styles.changed, varies && styles.varies);
  const name = invisible ? { role: 'img', 'aria-label': invisible, title: invisible } : {};
  return (
    <span className={look} {...name}>
      {text}
    </span>
  );
}
