import { describeProgress } from '../../../base/download.ts';
import { completeUrl } from '../../../remote/address.ts';
import { API_HOST } from '../../../remote/hosts.ts';
import { FieldDialog } from '../../ui/index.ts';
import { fetchToOpen } from './open-address.ts';

async function open(text: string, signal: AbortSignal, showProgress: (text: string) => void): Promise<void> {
  const show = await fetchToOpen(completeUrl(text), {
    signal,
    onProgress: (progress) => showProgress(`Fetching: ${describeProgress(progress)}`),
  });
  if (!signal.aborted) await show();
}

export default function AddressDialog({ onClose }: { onClose: () => void }) {
  return (
    <FieldDialog
      title="Open from GitHub or the web"
      description="A public repository, folder, file or gist, or any script that a page may read."
      label="Address"
      placeholder="https://github.com/owner/repo"
      hint={`What is on GitHub comes from ${API_HOST} and githubusercontent.com, and anything else from the host that you name.`}
      action="Fetch and open"
      onSubmit={open}
      onClose={onClose}
    />
  );
}
