import { type SyntheticEvent, useId, useState } from 'react';
import { showDialog } from '../notices/store.ts';
import { Button, Dialog, TextField } from '../ui/index.ts';
import { nameFile, nameProblem } from '../workspace/files.ts';

function FileNameDialog({ oldPath, onClose }: { oldPath?: string; onClose: () => void }) {
  const formId = useId();
  const [text, setText] = useState(oldPath ?? '');
  const [problem, setProblem] = useState<string>();

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const path = text.trim();
    const found = nameProblem(path, oldPath);
    if (found) return setProblem(found);
    onClose();
    nameFile(path, oldPath);
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId}>
        {oldPath ? 'Rename' : 'Create'}
      </Button>
    </>
  );
  return (
    <Dialog title={oldPath ? 'Rename file' : 'New file'} footer={footer} onClose={onClose}>
      <form id={formId} onSubmit={submit}>
        <TextField
          mono
          label="File name"
          placeholder="lib.sh"
          hint="A slash makes a folder, as in data/names.txt."
          error={problem}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setProblem(undefined);
          }}
        />
      </form>
    </Dialog>
  );
}

/** For a new file, or for the one at `oldPath`. */
export function askForFileName(oldPath?: string): void {
  showDialog((close) => <FileNameDialog oldPath={oldPath} onClose={close} />);
}
