import { type ComponentProps, type SyntheticEvent, useEffect, useId, useRef, useState } from 'react';
import { messageOf } from '../../base/errors.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { Spinner } from './Feedback.tsx';
import { TextField } from './Field.tsx';

interface FieldDialogProps
  extends Pick<ComponentProps<typeof TextField>, 'label' | 'hint' | 'mono' | 'placeholder' | 'maxLength'> {
  title: string;
  description?: string;
  initial?: string;
  /** The verb on the button. */
  action: string;
  /** Says what is wrong with the text as it is typed, if anything. */
  check?: (value: string) => string | undefined;
  /** What it throws or gives to `showProgress` is shown under the field. `signal` aborts when the dialog closes. */
  onSubmit: (
    value: string,
    signal: AbortSignal,
    showProgress: (text: string) => void,
  ) => void | Promise<void>;
  onClose: () => void;
}

/** Asks for one line of text. */
export function FieldDialog(props: FieldDialogProps) {
  const { title, description, initial = '', action, check, onSubmit, onClose, ...field } = props;
  const formId = useId();
  const [text, setText] = useState(initial);
  const [failure, setFailure] = useState<string>();
  const [busy, setBusy] = useState(false);
  const [progress, setProgress] = useState<string>();
  const submission = useRef<AbortController>(null);
  useEffect(() => () => submission.current?.abort(), []);
  const problem = busy ? undefined : check?.(text.trim());

  async function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (problem || busy) return;
    submission.current = new AbortController();
    setFailure(undefined);
    setBusy(true);
    try {
      await onSubmit(text.trim(), submission.current.signal, setProgress);
      onClose();
    } catch (error) {
      setFailure(messageOf(error));
      setBusy(false);
      setProgress(undefined);
    }
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId}>
        {busy && <Spinner />}
        {action}
      </Button>
    </>
  );
  return (
    <Dialog {...{ title, description, footer, onClose }}>
      <form id={formId} onSubmit={submit}>
        <TextField
          {...field}
          hint={progress ?? field.hint}
          value={text}
          error={problem ?? failure}
          onChange={({ target }) => {
            setText(target.value);
            setFailure(undefined);
          }}
        />
      </form>
    </Dialog>
  );
}
