import { CloudDownload } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LoadProgress } from '../../../sandbox/index.ts';
import {
  Button,
  Callout,
  Dialog,
  formatBytes,
  Hint,
  ProgressBar,
  Row,
  Spinner,
  Stack,
} from '../../ui/index.ts';
import { type OfflineState, useOffline } from './store.ts';
import { keepEverything, removeDownload, stopDownload, updateCache } from './update-cache.ts';

function Progress({ loadedBytes, totalBytes }: LoadProgress) {
  return (
    <Stack>
      <ProgressBar label="Kept in this browser" value={loadedBytes} max={totalBytes} />
      <Hint>
        {formatBytes(loadedBytes)} of {formatBytes(totalBytes)} is kept in this browser.
      </Hint>
    </Stack>
  );
}

interface View {
  status: ReactNode;
  action?: { label: string; run: () => void; primary?: boolean };
}

function viewOf(state: OfflineState): View {
  switch (state.phase) {
    case 'checking':
      return {
        status: (
          <Row>
            <Spinner />
            <Hint>Working out what is left to fetch…</Hint>
          </Row>
        ),
      };
    case 'unavailable':
      return { status: <Callout tone="warning">{state.message}</Callout> };
    case 'partial': {
      const left = formatBytes(state.progress.totalBytes - state.progress.loadedBytes);
      return {
        status: <Progress {...state.progress} />,
        action: { label: `Download ${left}`, run: () => keepEverything(state.progress), primary: true },
      };
    }
    case 'fetching':
      return {
        status: <Progress {...state.progress} />,
        action: { label: 'Stop', run: stopDownload },
      };
    case 'complete':
      return {
        status: (
          <Callout tone="success">
            All {formatBytes(state.totalBytes)} is here. This address opens with the network off.
          </Callout>
        ),
        action: { label: 'Remove the download', run: removeDownload },
      };
    case 'failed':
      return {
        status: <Callout tone="danger">{state.message}</Callout>,
        action: { label: 'Try again', run: updateCache, primary: true },
      };
  }
}

export default function OfflineDialog({ onClose }: { onClose: () => void }) {
  const { status, action } = viewOf(useOffline());
  const footer = action && (
    <Button
      variant={action.primary ? 'primary' : 'secondary'}
      icon={action.primary ? CloudDownload : undefined}
      onClick={action.run}
    >
      {action.label}
    </Button>
  );
  return (
    <Dialog
      title="Make available offline"
      description="Bashlab fetches each shell and tool on first use. Download the rest now, and all of them work with the network off, as do this site's workshops."
      footer={footer}
      onClose={onClose}
    >
      {status}
    </Dialog>
  );
}
