import { type Draft, fromDraftJson, nameCopy, toDraftJson } from '../../../project/draft.ts';
import type { Revision } from '../../../project/revision.ts';
import { Collection, type Copy, type Unreadable } from '../storage/collection.ts';
import type { Entry } from '../storage/writer.ts';

/** The collection keeps the revisions. */
export type DraftContent = Pick<Draft, 'name' | 'project'>;
export type SavedDraft = Entry<DraftContent>;

/** The saved projects, by id. */
export const drafts: Collection<DraftContent> = new Collection('drafts', {
  toRecord: toDraftJson,
  fromRecord(record) {
    const { name, project } = fromDraftJson(record);
    return { name, project };
  },
  keepCopy,
});

/** Saves a version of `original` that another tab's version has displaced, as a project of its own. */
export async function keepCopy(original: string, draft: DraftContent, revision: Revision): Promise<Copy> {
  // The id is not random, so that the writer's further saves join the same copy.
  const id = `${original}-${revision.writer}`;
  const { isStored, copy } = await drafts.write(id, { ...draft, name: nameCopy(draft) }, { revision });
  return copy ?? { id, isStored };
}

/** The last edited comes first. */
export async function listDrafts(): Promise<{ saved: SavedDraft[]; damaged: Unreadable[] }> {
  const { entries, unreadable } = await drafts.list();
  const savedAt = ({ revision }: SavedDraft) => revision?.savedAt ?? 0;
  return { saved: entries.sort((a, b) => savedAt(b) - savedAt(a)), damaged: unreadable };
}
