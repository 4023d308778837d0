import * as z from 'zod/mini';
import { fromBase64Url, toBase64Url } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import type { Extra } from '../files/types.ts';
import { BASH_VERSIONS } from '../sandbox/index.ts';
import {
  createProject,
  MAX_DESCRIPTION_LENGTH,
  MAX_NAME_LENGTH,
  type Project,
  type ProjectFile,
} from './project.ts';
import { TARGETS } from './target.ts';

/** Links, drafts, zips and workshop progress all take their version from the project that they hold. */
export const LATEST_FORMAT = 2;

const shellId = z.string().check(z.regex(/^[\w.+-]{1,32}$/));
const base64Url = z.string().check(z.refine((text) => !/[^\w-]/.test(text) && text.length % 4 !== 1));
export const octalMode = z.string().check(z.regex(/^[0-7]{1,4}$/));

const path = z.string();
const fileFields = { path, executable: z.optional(z.boolean()) };
const textFile = z.object({ ...fileFields, text: z.string() });
const binaryFile = z.object({ ...fileFields, base64: base64Url });

/** A release that does not know a label ignores it. So a bad one is no reason to refuse the project. */
const label = (maxLength: number) => z.catch(z.optional(z.string().check(z.maxLength(maxLength))), undefined);

// A project as JSON. Each version is frozen: a change of meaning needs a new one.
const version1 = z.object({
  name: label(MAX_NAME_LENGTH),
  description: label(MAX_DESCRIPTION_LENGTH),
  files: z.array(z.union([textFile, binaryFile])),
  entry: z.optional(z.string()),
  // Always written, so that a new default shell cannot change what an old link does.
  shell: shellId,
  compare: z.optional(z.array(shellId)),
  args: z.optional(z.array(z.string())),
  stdin: z.optional(z.string()),
  target: z.optional(z.enum(BASH_VERSIONS)),
  mounts: z.optional(z.array(z.object({ name: z.string(), url: z.optional(z.string()) }))),
});

const optionalMode = { mode: z.optional(octalMode) };
const extraJson = z.union([
  z.object({ path, base64: base64Url, mode: octalMode }),
  z.object({ path, symlink: z.string() }),
  z.object({ path, directory: z.literal(true), mode: octalMode }),
]);

const version2 = z.extend(version1, {
  version: z.literal(2),
  files: z.array(z.union([z.extend(textFile, optionalMode), z.extend(binaryFile, optionalMode)])),
  extras: z.optional(z.array(extraJson)),
  target: z.optional(z.enum(TARGETS)),
});

type Version2 = z.infer<typeof version2>;

/** Version 1 has no `version` field. */
export type ProjectJson = Omit<Version2, 'version'> & { version?: 2 };

/** The oldest format that can hold the project, so that as many releases as possible can open it. */
export function formatOf({ files, extras, target }: Pick<Project, 'files' | 'extras' | 'target'>): 1 | 2 {
  return extras?.length || target === 'macos' || files.some(({ mode }) => mode !== undefined) ? 2 : 1;
}

function toExtraJson(extra: Extra): z.infer<typeof extraJson> {
  if ('symlink' in extra) return extra;
  const { path } = extra;
  const mode = extra.mode.toString(8);
  return 'content' in extra
    ? { path, base64: toBase64Url(extra.content), mode }
    : { path, directory: true, mode };
}

function fromExtraJson(json: z.infer<typeof extraJson>): Extra {
  if ('symlink' in json) return json;
  const { path } = json;
  const mode = Number.parseInt(json.mode, 8);
  return 'base64' in json
    ? { path, content: fromBase64Url(json.base64), mode }
    : { path, directory: true, mode };
}

/** Leaves out what is empty, to keep links short. */
export function toProjectJson(project: Project): ProjectJson {
  const {
    name,
    description,
    files,
    extras = [],
    entry,
    shell,
    compare,
    args,
    stdin,
    target,
    mounts,
  } = project;
  return {
    ...(formatOf(project) === 2 && { version: 2 }),
    ...(name && { name }),
    ...(description && { description }),
    files: files.map(({ path, content, executable, mode }) => ({
      path,
      ...(typeof content === 'string' ? { text: content } : { base64: toBase64Url(content) }),
      ...(executable !== undefined && { executable }),
      ...(mode !== undefined && { mode: mode.toString(8) }),
    })),
    ...(extras.length > 0 && { extras: extras.map(toExtraJson) }),
    ...(entry !== files[0]?.path && { entry }),
    shell,
    ...(compare.length > 0 && { compare }),
    ...(args.length > 0 && { args }),
    ...(stdin !== '' && { stdin }),
    ...(target && { target }),
    ...(mounts.length > 0 && { mounts }),
  };
}

function parse<Schema extends z.ZodMiniType>(schema: Schema, json: unknown): z.output<Schema> {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const field = parsed.error.issues[0]?.path.join('.');
  throw new InputError(field ? `Its field "${field}" is not valid.` : 'It does not hold a project.');
}

/** Version 2 only adds fields and a target, so a version 1 project is one without them. */
function migrate(json: unknown): Version2 {
  const isVersion2 = z.object({ version: z.literal(2) }).safeParse(json).success;
  return isVersion2 ? parse(version2, json) : { ...parse(version1, json), version: 2 };
}

/** Checks the shape only. See `checkStructure` and `checkLimits` for the rest. */
export function fromProjectJson(json: unknown): Project {
  const { files, extras, ...settings } = migrate(json);
  const toFile = (file: Version2['files'][number]): ProjectFile => ({
    path: file.path,
    content: 'text' in file ? file.text : fromBase64Url(file.base64),
    ...(file.executable !== undefined && { executable: file.executable }),
    ...(file.mode !== undefined && { mode: Number.parseInt(file.mode, 8) }),
  });
  return createProject({ ...settings, files: files.map(toFile), extras: extras?.map(fromExtraJson) });
}
