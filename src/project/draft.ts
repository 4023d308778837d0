import * as z from 'zod/mini';
import { InputError } from '../base/errors.ts';
import { entryFile, type Project } from './project.ts';
import { formatOf, fromProjectJson, LATEST_FORMAT, toProjectJson } from './schema.ts';

/** One saved state. `writer` is new each time a tab opens the draft, and `savedAt` only rises for a writer. */
const revision = z.object({ writer: z.string(), savedAt: z.number().check(z.gte(0), z.lte(8.64e15)) });

const draftJson = z.object({
  version: z.literal([1, 2]),
  name: z.optional(z.string()),
  revision,
  base: z.optional(revision),
  project: z.unknown(),
});

export type Revision = z.infer<typeof revision>;

/** A project as the browser keeps it. */
export interface Draft {
  /** Left out until somebody names it. */
  name?: string;
  revision: Revision;
  /** The revision that was stored when this tab opened the draft. */
  base?: Revision;
  project: Project;
}

export function toDraftJson(draft: Draft): unknown {
  return { version: formatOf(draft.project), ...draft, project: toProjectJson(draft.project) };
}

/** Does not check limits or paths: a draft that breaks them should open so that it can be fixed, not be lost. */
export function fromDraftJson(json: unknown): Draft {
  const parsed = draftJson.safeParse(json);
  if (!parsed.success) {
    const newer = z.object({ version: z.number().check(z.gt(LATEST_FORMAT)) }).safeParse(json).success;
    throw new InputError(newer ? 'It was saved by a newer Bashlab.' : 'Its record is damaged.');
  }
  const { version: _, ...draft } = parsed.data;
  const project = fromProjectJson(draft.project);
  entryFile(project);
  return { ...draft, project };
}

export function sameRevision(a: Revision | undefined, b: Revision | undefined): boolean {
  return a?.writer === b?.writer && a?.savedAt === b?.savedAt;
}

/** Decides whether a save may replace the stored draft. It never may if its tab has not seen what is stored. */
export function judgeSave(storedJson: unknown, incomingJson: unknown): 'replace' | 'outdated' | 'conflict' {
  const incoming = draftJson.safeParse(incomingJson).data;
  if (!incoming) return 'outdated';
  if (storedJson === undefined) return 'replace';
  const stored = draftJson.safeParse(storedJson).data;
  if (!stored) return 'conflict';
  if (stored.revision.writer === incoming.revision.writer) {
    return incoming.revision.savedAt > stored.revision.savedAt ? 'replace' : 'outdated';
  }
  // A closed tab's journal has sent this save a second time, and another tab has already built on it.
  if (sameRevision(stored.base, incoming.revision)) return 'outdated';
  return sameRevision(stored.revision, incoming.base) ? 'replace' : 'conflict';
}

const MAX_TITLE_LENGTH = 60;

/** For a project with no name: the script's first words, which are usually a comment on what it does. */
export function suggestTitle(project: Project): string {
  const { content } = entryFile(project);
  if (typeof content !== 'string') return project.entry;
  const title = content
    .slice(0, 2000)
    .split('\n')
    .filter((line) => !/^(#!|set -|# *shellcheck )/.test(line))
    .map((line) => line.replace(/^[#\s]+/, '').trim())
    .find((line) => /[\p{L}\p{N}]/u.test(line));
  if (!title) return 'Untitled';
  return title.length > MAX_TITLE_LENGTH ? `${title.slice(0, MAX_TITLE_LENGTH - 1).toWellFormed()}…` : title;
}
