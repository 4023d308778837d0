import * as z from 'zod/mini';
import { fromBase64Url, toBase64Url } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { BASH_VERSIONS } from '../sandbox/index.ts';
import { createProject, type Project, type ProjectFile } from './project.ts';

const shellId = z.string().check(z.regex(/^[\w.+-]{1,32}$/));

const base64Url = z.string().check(z.refine((text) => !/[^\w-]/.test(text) && text.length % 4 !== 1));
const fileFields = { path: z.string(), executable: z.optional(z.boolean()) };

/** Version 1 of a project as JSON, in links and drafts. Frozen: a change of meaning needs a new version. */
const projectJson = z.object({
  files: z.array(
    z.union([z.object({ ...fileFields, text: z.string() }), z.object({ ...fileFields, base64: base64Url })]),
  ),
  entry: z.optional(z.string()),
  // Always written, so that a new default shell cannot change what an old link does.
  shell: shellId,
  compare: z.optional(z.array(shellId)),
  args: z.optional(z.array(z.string())),
  stdin: z.optional(z.string()),
  target: z.optional(z.enum(BASH_VERSIONS)),
  mounts: z.optional(z.array(z.object({ name: z.string(), url: z.optional(z.string()) }))),
});

export type ProjectJson = z.infer<typeof projectJson>;

/** Leaves out what is empty, to keep links short. */
export function toProjectJson(project: Project): ProjectJson {
  const { files, entry, shell, compare, args, stdin, target, mounts } = project;
  return {
    files: files.map(({ path, content, executable }) => ({
      path,
      ...(typeof content === 'string' ? { text: content } : { base64: toBase64Url(content) }),
      ...(executable !== undefined && { executable }),
    })),
    ...(entry !== files[0]?.path && { entry }),
    shell,
    ...(compare.length > 0 && { compare }),
    ...(args.length > 0 && { args }),
    ...(stdin !== '' && { stdin }),
    ...(target && { target }),
    ...(mounts.length > 0 && { mounts }),
  };
}

/** Checks the shape only. See `checkStructure` and `checkLimits` for the rest. */
export function fromProjectJson(json: unknown): Project {
  const parsed = projectJson.safeParse(json);
  if (!parsed.success) {
    const field = parsed.error.issues[0]?.path.join('.');
    throw new InputError(field ? `Its field "${field}" is not valid.` : 'It does not hold a project.');
  }
  const files = parsed.data.files.map(
    (file): ProjectFile => ({
      path: file.path,
      content: 'text' in file ? file.text : fromBase64Url(file.base64),
      ...(file.executable !== undefined && { executable: file.executable }),
    }),
  );
  return createProject({ ...parsed.data, files });
}
