import * as z from 'zod/mini';
import { isMountUrl, treePathProblem } from '../files/paths.ts';
import type { FileTree } from '../files/types.ts';

const content = z.union([z.string(), z.instanceof(Uint8Array)]);

const entry = z.union([
  z.object({ content, executable: z.boolean() }),
  z.object({ symlink: z.string() }),
  z.object({ directory: z.literal(true) }),
]);

const storedMount = z.object({
  version: z.literal(1),
  url: z.optional(z.string().check(z.refine(isMountUrl))),
  savedAt: z.number(),
  entries: z.array(z.tuple([z.string().check(z.refine((path) => !treePathProblem(path))), entry])),
});

/** A mount as the browser stores it. */
export interface StoredMount {
  /** Where it was fetched from, if it was. */
  url?: string;
  savedAt: number;
  tree: FileTree;
}

export function toMountRecord({ tree, ...rest }: StoredMount): object {
  return { version: 1, ...rest, entries: Object.entries(tree) };
}

/** Returns undefined if the record is damaged. */
export function fromMountRecord(record: unknown): StoredMount | undefined {
  const parsed = storedMount.safeParse(record).data;
  return parsed && { url: parsed.url, savedAt: parsed.savedAt, tree: Object.fromEntries(parsed.entries) };
}
