import { Pencil } from 'lucide-react';
import { useLayout } from '../../services/layout/layout.ts';
import { FoldingNote } from '../../ui/FoldingNote.tsx';
import { IconButton } from '../../ui/index.ts';
import { askForDescription } from './actions.tsx';

/** A heading, or the lines before the first blank one, list, quote, table or code block. */
const OPENING = /^#+ +(.*)|^((?:(?![-*+#] |\d+[.)] |[>|]|```|~~~).+\n?)+)/;

export default function DescriptionNote({ description }: { description: string }) {
  const text = description.trim();
  const [opening = '', heading, paragraph] = OPENING.exec(text) ?? [];
  return (
    <FoldingNote
      label="About this project"
      summary={heading ?? paragraph}
      details={text.slice(opening.length).trim()}
      noun="the description"
      startsFolded={opening !== '' && useLayout.getState().narrow}
      actions={
        <IconButton size="small" icon={Pencil} label="Edit the description" onClick={askForDescription} />
      }
    />
  );
}
