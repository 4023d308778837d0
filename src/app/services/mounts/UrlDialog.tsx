import { type SyntheticEvent, useEffect, useId, useRef, useState } from 'react';
import { type DownloadProgress, describeProgress } from '../../../base/download.ts';
import { messageOf } from '../../../base/errors.ts';
import { downloadArchive } from '../../../files/download-archive.ts';
import { suggestMountName } from '../../../files/paths.ts';
import { Button, Dialog, Hint, Row, Spinner, Stack, TextField } from '../../ui/index.ts';
import { addMount } from './actions.ts';
import { mountNameProblem } from './names.ts';

export default function UrlDialog({ onClose }: { onClose: () => void }) {
  const formId = useId();
  const [url, setUrl] = useState('');
  const [typedName, setTypedName] = useState('');
  const [error, setError] = useState<string>();
  const [progress, setProgress] = useState<DownloadProgress>();
  const download = useRef<AbortController>(null);
  useEffect(() => () => download.current?.abort(), []);

  const name = typedName || suggestMountName(url.trim().replace(/[?#].*/s, ''));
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
      const tree = await downloadArchive(url.trim(), { signal, onProgress: setProgress });
      signal.throwIfAborted();
      await addMount({ name, url: url.trim(), tree });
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
            hint="A .zip or .tar.gz, on a host that allows cross-origin reads."
            placeholder="https://example.org/mylib.tar.gz"
            inputMode="url"
            value={url}
            error={error}
            onChange={(event) => setUrl(event.target.value)}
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
