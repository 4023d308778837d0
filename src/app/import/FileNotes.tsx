import { lazy, Suspense } from 'react';
import { looksLikeScript, mayHavePasteProblems } from '../../project/sniff.ts';
import { findFile, useWorkspace } from '../workspace/store.ts';
import { useConversions } from './conversions.ts';

const ConversionNote = lazy(() => import('./ConversionNote.tsx'));
const PasteNote = lazy(() => import('./PasteNote.tsx'));

/** What was done to the open file on its way in, and what it brought along from where it was copied. */
export function FileNotes() {
  const { project, activePath: path, generation } = useWorkspace();
  const conversions = useConversions((state) => state.conversions);
  const content = findFile(path, project)?.content;
  // Once the file is edited, going back to its original bytes would lose work.
  const conversion = conversions.find((other) => other.path === path && other.content === content);
  const suspect =
    typeof content === 'string' &&
    (path === project.entry || looksLikeScript(path, content)) &&
    mayHavePasteProblems(content);
  return (
    <Suspense>
      {conversion && <ConversionNote conversion={conversion} />}
      {suspect && <PasteNote key={`${generation}/${path}`} path={path} script={content} />}
    </Suspense>
  );
}
