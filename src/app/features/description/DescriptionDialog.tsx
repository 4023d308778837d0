import { type SyntheticEvent, useId, useState } from 'react';
import { MAX_DESCRIPTION_LENGTH } from '../../../project/project.ts';
import { getOpenProject, updateProject } from '../../services/workspace/store.ts';
import { Button, Dialog, TextArea } from '../../ui/index.ts';

export default function DescriptionDialog({ onClose }: { onClose: () => void }) {
  const formId = useId();
  const [{ project, signal }] = useState(getOpenProject);
  const [text, setText] = useState(project.description ?? '');
  const description = text.trim() || undefined;
  const excess = (description?.length ?? 0) - MAX_DESCRIPTION_LENGTH;

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (excess > 0) return;
    // Back can have opened another project under the dialog.
    if (!signal.aborted && description !== project.description) updateProject({ description });
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId}>
        Save
      </Button>
    </>
  );
  const limit = MAX_DESCRIPTION_LENGTH.toLocaleString('en');
  return (
    <Dialog
      title="Describe this project"
      description="It shows above the editor, also for whoever opens your link."
      footer={footer}
      onClose={onClose}
    >
      <form id={formId} onSubmit={submit}>
        <TextArea
          label="Description"
          hint="Markdown. Leave it empty to remove it."
          error={
            excess > 0
              ? `This is ${excess.toLocaleString('en')} past the limit of ${limit} characters.`
              : undefined
          }
          rows={7}
          spellCheck
          autoCapitalize="sentences"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </form>
    </Dialog>
  );
}
