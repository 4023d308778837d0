import { type SyntheticEvent, useId, useState } from 'react';
import { Button, Dialog, TextField } from '../ui/index.ts';

interface NameDialogProps {
  title: string;
  name: string;
  /** Says what is wrong with a name, if anything. */
  check?: (name: string) => string | undefined;
  onRename: (name: string) => void;
  onClose: () => void;
}

export function NameDialog({ title, name, check, onRename, onClose }: NameDialogProps) {
  const formId = useId();
  const [text, setText] = useState(name);
  const error = check?.(text.trim());

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (error) return;
    onRename(text.trim());
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId}>
        Rename
      </Button>
    </>
  );
  return (
    <Dialog title={title} footer={footer} onClose={onClose}>
      <form id={formId} onSubmit={submit}>
        <TextField
          label="Name"
          value={text}
          error={error}
          maxLength={80}
          onChange={(event) => setText(event.target.value)}
        />
      </form>
    </Dialog>
  );
}
