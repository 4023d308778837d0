import { useLayout } from '../../services/layout/layout.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { FoldingNote } from '../../ui/FoldingNote.tsx';
import { useOpenExample } from './route.ts';
import { isEditOf } from './title.ts';

/** Explains the open example, until another script replaces it. On a phone it starts folded, to leave the editor its room. */
export default function ExampleNote() {
  const example = useOpenExample();
  const isReplaced = useWorkspace(({ project }) => example && !isEditOf(project, example.project));
  if (!example || isReplaced) return null;
  return (
    <FoldingNote
      label="About this example"
      summary={example.summary}
      details={example.explanation}
      noun="the explanation"
      startsFolded={useLayout.getState().narrow}
    />
  );
}
