import { Check, Square, X } from 'lucide-react';
import { describeEnding } from '../../services/run/describe.ts';
import { useRun } from '../../services/run/store.ts';
import { Badge, formatDuration, Spinner } from '../../ui/index.ts';

export function RunBadge() {
  const { phase, last } = useRun();
  if (phase !== 'idle') {
    return (
      <Badge data-testid="run-status">
        <Spinner />
        {phase === 'waiting' ? 'Waiting' : 'Running'}
      </Badge>
    );
  }
  if (!last) return null;
  const stopped = last.outcome === 'stopped';
  const succeeded = last.exitCode === 0;
  const Icon = stopped ? Square : succeeded ? Check : X;
  return (
    <Badge
      data-testid="run-status"
      tone={stopped ? 'warning' : succeeded ? 'success' : 'danger'}
      title={last.notice}
    >
      <Icon aria-hidden />
      {describeEnding(last)} · {formatDuration(last.durationMs)}
    </Badge>
  );
}
