import { lazy, Suspense } from 'react';
import { looksLikeScript, mayHavePasteProblems, mayNeedConverting } from '../../../files/sniff.ts';
import { isSourcedBy } from '../../../project/brought-files.ts';
import { useConversions } from '../../services/import/conversions.ts';
import { findFile, useWorkspace } from '../../services/workspace/store.ts';

const ConversionNote = lazy(() => import('./ConversionNote.tsx'));
const UnconvertedNote = lazy(() => import('./UnconvertedNote.tsx'));
const PasteNote = lazy(() => import('./PasteNote.tsx'));

/** What was done to the open script on its way in, and what it brought along from where it was written. */
export function FileNotes() {
  const { project, activePath: path, key } = useWorkspace();
  const conversions = useConversions((state) => state.conversions);
  const content = findFile(path, project)?.content;
  if (content === undefined) return null;
  const isScript =
    path === project.entry || looksLikeScript(path, content) || isSourcedBy(path, project.files);
  if (!isScript) return null;

  // Once the file is edited, going back to its original bytes would lose work.
  const conversion = conversions.find((other) => other.path === path && other.content === content);
  return (
    <Suspense key={`${key}/${path}`}>
      {conversion && <ConversionNote conversion={conversion} />}
      {!conversion && mayNeedConverting(content) && <UnconvertedNote path={path} content={content} />}
      {typeof content === 'string' && mayHavePasteProblems(content) && (
        <PasteNote path={path} script={content} />
      )}
    </Suspense>
  );
}
