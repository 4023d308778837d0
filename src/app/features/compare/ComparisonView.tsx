import { CircleCheck, CircleDashed, CircleStop, GitCompareArrows, TriangleAlert } from 'lucide-react';
import type { ComponentType } from 'react';
import { comparisonToAnswer } from '../../../compare/answer.ts';
import {
  type Comparison,
  comparisonToMarkdown,
  type ResultGroup,
  scopedSummary,
  toneOf,
  VARIATION_NOTE,
} from '../../../compare/index.ts';
import type { Project } from '../../../project/project.ts';
import { isBash } from '../../../sandbox/index.ts';
import { linkToShare } from '../../services/share/link.ts';
import { Callout, CopyButton, Spinner } from '../../ui/index.ts';
import styles from './Comparison.module.css';
import { GroupCard } from './GroupCard.tsx';
import { NotRunList } from './NotRunList.tsx';
import { Track } from './Track.tsx';

const ICONS: Record<Exclude<Comparison['verdict'], 'same'>, ComponentType> = {
  running: Spinner,
  checking: Spinner,
  stopped: CircleStop,
  different: GitCompareArrows,
  unfinished: TriangleAlert,
};

const SAME_ICONS = { good: CircleCheck, partial: CircleDashed, warning: TriangleAlert };

/** The two versions between which a group's difference arose: the last of the group that it differs from, and its first. */
function pairToTrace({ changes, shells }: ResultGroup, groups: ResultGroup[]): string[] | undefined {
  const before = groups.find(({ label }) => label === changes?.from)?.shells.findLast(isBash);
  const after = shells.find(isBash);
  return before && after && !changes?.wordingOnly ? [before.id, after.id] : undefined;
}

/** `project` is the one that was compared, whatever the editor holds by now. */
export function ComparisonView({ comparison, project }: { comparison: Comparison; project: Project }) {
  const { verdict, groups, varies, notRun } = comparison;
  const isBusy = verdict === 'running' || verdict === 'checking';
  const tone = isBusy || verdict === 'stopped' ? undefined : toneOf(comparison);
  const Icon = verdict === 'same' ? SAME_ICONS[toneOf(comparison)] : ICONS[verdict];
  return (
    <>
      <div className={styles.summary}>
        <div className={styles.verdict} data-verdict={verdict} data-tone={tone}>
          <Icon />
          <h2>{scopedSummary(comparison)}</h2>
        </div>
        <Track comparison={comparison} />
        {!isBusy && <NotRunList groups={notRun} />}
      </div>
      {varies && <Callout>{VARIATION_NOTE}</Callout>}
      <div className={styles.cards}>
        {groups.map((group, index) => (
          <GroupCard
            key={group.shells[0]?.id}
            group={group}
            index={index}
            alone={groups.length === 1}
            pair={isBusy ? undefined : pairToTrace(group, groups)}
          />
        ))}
      </div>
      {!isBusy && groups.length > 0 && (
        <div className={styles.copy}>
          <CopyButton size="small" text={() => comparisonToAnswer(comparison, project, linkToShare(project))}>
            Copy as an answer
          </CopyButton>
          <CopyButton variant="ghost" size="small" text={() => comparisonToMarkdown(comparison)}>
            Copy as Markdown
          </CopyButton>
        </div>
      )}
    </>
  );
}
