import { CircleCheck, CircleStop, GitCompareArrows, TriangleAlert } from 'lucide-react';
import type { ComponentType } from 'react';
import { type Comparison, comparisonToMarkdown, VARIATION_NOTE } from '../../../compare/index.ts';
import { Callout, CopyButton, Spinner } from '../../ui/index.ts';
import styles from './Comparison.module.css';
import { GroupCard } from './GroupCard.tsx';
import { Track } from './Track.tsx';

const ICONS: Record<Comparison['verdict'], ComponentType> = {
  running: Spinner,
  checking: Spinner,
  stopped: CircleStop,
  same: CircleCheck,
  different: GitCompareArrows,
  unfinished: TriangleAlert,
};

export function ComparisonView({ comparison }: { comparison: Comparison }) {
  const { verdict, headline, groups, varies } = comparison;
  const Icon = ICONS[verdict];
  return (
    <>
      <div className={styles.summary}>
        <div className={styles.verdict} data-verdict={verdict}>
          <Icon />
          <h2>{headline}</h2>
          {Icon !== Spinner && groups.length > 0 && (
            <CopyButton variant="ghost" size="small" text={() => comparisonToMarkdown(comparison)}>
              Copy as Markdown
            </CopyButton>
          )}
        </div>
        <Track comparison={comparison} />
      </div>
      {varies && <Callout>{VARIATION_NOTE}</Callout>}
      <div className={styles.cards}>
        {groups.map((group, index) => (
          <GroupCard key={group.shells[0]?.id} group={group} index={index} alone={groups.length === 1} />
        ))}
      </div>
    </>
  );
}
