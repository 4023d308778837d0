import * as z from 'zod/mini';
import { InputError } from '../base/errors.ts';
import { entryFile, type Project } from './project.ts';
import { type Revision, revisionSchema } from './revision.ts';
import { formatOf, fromProjectJson, LATEST_FORMAT, toProjectJson } from './schema.ts';

const draftJson = z.object({
  version: z.literal([1, 2]),
  name: z.optional(z.string()),
  revision: revisionSchema,
  base: z.optional(revisionSchema),
  project: z.unknown(),
});

/** A project as the browser keeps it. */
export interface Draft {
  /** Left out until somebody names it. */
  name?: string;
  revision: Revision;
  base?: Revision;
  project: Project;
}

export function toDraftJson(draft: Partial<Draft> & Pick<Draft, 'project'>): object {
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

const MAX_TITLE_LENGTH = 60;

export function nameCopy({ name, project }: Pick<Draft, 'name' | 'project'>): string {
  return `${name ?? suggestTitle(project)} (copy)`;
}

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
