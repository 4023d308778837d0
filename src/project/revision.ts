// How saves from several tabs are put in order. Every record that the browser keeps can carry these two fields.
import * as z from 'zod/mini';

/** One saved state. `writer` is new each time a tab opens the record, and `savedAt` only rises for a writer. */
export const revisionSchema = z.object({
  writer: z.string(),
  savedAt: z.number().check(z.gte(0), z.lte(8.64e15)),
});

const stampSchema = z.partial(z.object({ revision: revisionSchema, base: revisionSchema }));

export type Revision = z.infer<typeof revisionSchema>;

export interface Stamp {
  /** The first release stored mounts and workshop steps without one. */
  revision?: Revision;
  /** The first stored revision that the writer knew. Absent if it began with nothing. */
  base?: Revision;
}

export function stampOf(record: unknown): Stamp {
  return stampSchema.safeParse(record).data ?? {};
}

export function sameRevision(a: Revision | undefined, b: Revision | undefined): boolean {
  return a?.writer === b?.writer && a?.savedAt === b?.savedAt;
}

/** A save may replace only what its tab has seen. A deleted record has an empty stamp, so it is not revived. */
export function judgeSave(stored: Stamp, { revision, base }: Stamp): 'replace' | 'outdated' | 'conflict' {
  if (revision && stored.revision?.writer === revision.writer)
    return revision.savedAt > stored.revision.savedAt ? 'replace' : 'outdated';
  // A journal has sent this save a second time, and another tab has already built on it.
  if (revision && stored.base?.writer === revision.writer && stored.base.savedAt >= revision.savedAt)
    return 'outdated';
  return sameRevision(stored.revision, base) ? 'replace' : 'conflict';
}
