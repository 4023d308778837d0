import { type SyntheticEvent, useEffect, useId, useRef, useState } from 'react';
import { type DownloadProgress, describeProgress } from '../../../base/download.ts';
import { messageOf } from '../../../base/errors.ts';
import { completeUrl } from '../../../remote/address.ts';
import { fetchFolder } from '../../../remote/fetch.ts';
import { describeHosts, mountNameForUrl } from '../../../remote/hosts.ts';
import { Button, Dialog, Hint, Row, Spinner, Stack, TextField } from '../../ui/index.ts';
import { askForMirror } from '../notices/mirror.ts';
import { addMount } from './actions.ts';
import { mountNameProblem } from './names.ts';

/** Nothing, while what has been typed is not yet an address. */
function tryToComplete(text: string): string | undefined {
  try {
    return completeUrl(text);
  } catch {
    return undefined;
  }
}

export default function UrlDialog({ initial, onClose }: { initial: string; onClose: () => void }) {
  const formId = useId();
  const [text, setText] = useState(initial);
  const [typedName, setTypedName] = useState('');
  const [error, setError] = useState<string>();
  const [progress, setProgress] = useState<DownloadProgress>();
  const download = useRef<AbortController>(null);
  useEffect(() => () => download.current?.abort(), []);

  const completed = tryToComplete(text);
  const name = typedName || mountNameForUrl(completed ?? '');
  const nameError = mountNameProblem(name);
  const busy = progress !== undefined;

  async function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (nameError || busy) return;
    setError(undefined);
    setProgress({ loadedBytes: 0 });
    download.current = new AbortController();
    const { signal } = download.current;
    try {
      const url = completeUrl(text);
      const { tree, pinnedUrl, notes } = await fetchFolder(url, {
        signal,
        onProgress: setProgress,
        mayUseMirror: askForMirror,
      });
      signal.throwIfAborted();
      await addMount({ name, url: pinnedUrl ?? url, tree }, notes.join(' '));
      onClose();
    } catch (failure) {
      setError(messageOf(failure));
      setProgress(undefined);
    }
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId}>
        Fetch and mount
      </Button>
    </>
  );
  return (
    <Dialog
      title="Mount from a URL"
      description="Links to this project will offer to fetch it too."
      footer={footer}
      onClose={onClose}
    >
      <form id={formId} onSubmit={submit}>
        <Stack>
          <TextField
            label="Address"
            hint={
              completed
                ? `It is fetched from ${describeHosts(completed)}.`
                : 'A repository, folder or gist on GitHub, or a .zip or .tar.gz on a host that allows cross-origin reads.'
            }
            placeholder="https://github.com/owner/repo"
            inputMode="url"
            value={text}
            error={error}
            onChange={(event) => setText(event.target.value)}
          />
          <TextField
            label="Name"
            hint={`It appears in /mnt/${name}.`}
            placeholder={name}
            value={typedName}
            error={nameError}
            onChange={(event) => setTypedName(event.target.value)}
          />
          {busy && (
            <Row>
              <Spinner />
              <Hint>Fetching: {describeProgress(progress)}</Hint>
            </Row>
          )}
        </Stack>
      </form>
    </Dialog>
  );
}
