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
import { keepOffline, removeDownload, stopDownload, updateCache } from './update-cache.ts';

const EXTRAS = 'python3, curl, openssl, strace and tmux';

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

/** `progress` is that of the everyday set, which comes with them. */
function Extras({ extraBytes, progress }: { extraBytes: number; progress: LoadProgress }) {
  if (extraBytes === 0) return <Hint>The large extras are here too: {EXTRAS}.</Hint>;
  const { loadedBytes, totalBytes } = progress;
  const size = formatBytes(totalBytes - loadedBytes + extraBytes);
  return (
    <Stack>
      <Hint>That leaves out the large extras, which still need the network on first use: {EXTRAS}.</Hint>
      <Row>
        <Button onClick={() => keepOffline('extras', { loadedBytes, totalBytes: totalBytes + extraBytes })}>
          {loadedBytes < totalBytes ? `Get the extras too, ${size} in all` : `Add the extras, ${size}`}
        </Button>
      </Row>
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
        status: (
          <Stack>
            <Progress {...state.progress} />
            <Extras {...state} />
          </Stack>
        ),
        action: {
          label: `Download ${left}`,
          run: () => keepOffline('everyday', state.progress),
          primary: true,
        },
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
          <Stack>
            <Callout tone="success">
              {formatBytes(state.totalBytes)} is here. This address opens with the network off.
            </Callout>
            <Extras
              extraBytes={state.extraBytes}
              progress={{ loadedBytes: state.totalBytes, totalBytes: state.totalBytes }}
            />
          </Stack>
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
      description="Bashlab fetches each shell and tool on first use. Download the everyday set now, and every shell, the usual tools and this site's workshops work with the network off."
      footer={footer}
      onClose={onClose}
    >
      {status}
    </Dialog>
  );
}
