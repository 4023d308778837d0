import { type SyntheticEvent, useId, useState } from 'react';
import { messageOf } from '../../sandbox/index.ts';
import { Button, Dialog, TextField } from '../ui/index.ts';

interface FieldDialogProps {
  title: string;
  description: string;
  label: string;
  initial?: string;
  placeholder?: string;
  /** The verb on the button. */
  action: string;
  /** What it throws is shown under the field. */
  onSubmit: (value: string) => void | Promise<void>;
  onClose: () => void;
}

/** Asks for one line of text. */
export function FieldDialog(props: FieldDialogProps) {
  const { title, description, label, initial = '', placeholder, action, onSubmit, onClose } = props;
  const formId = useId();
  const [value, setValue] = useState(initial);
  const [error, setError] = useState<string>();

  async function submit(event: SyntheticEvent) {
    event.preventDefault();
    try {
      await onSubmit(value.trim());
      onClose();
    } catch (failure) {
      setError(messageOf(failure));
    }
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog {...{ title, description, footer, onClose }}>
      <form id={formId} onSubmit={submit}>
        <TextField
          {...{ label, placeholder, value, error }}
          onChange={({ target }) => setValue(target.value)}
        />
      </form>
    </Dialog>
  );
}
