import { toBytes } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { hasShebang } from '../files/content.ts';
import { extraBytes } from '../files/extras.ts';
import { PROJECT_LIMIT, tooManyBytes, tooManyFiles } from '../files/limits.ts';
import { isExecutableMode, usualMode } from '../files/modes.ts';
import {
  DEFAULT_ENTRY,
  isLinkTarget,
  isMountName,
  isMountUrl,
  parentFolders,
  pathProblem,
  quotePath,
} from '../files/paths.ts';
import type { Extra, FileContent, FileTree } from '../files/types.ts';
import { DEFAULT_SHELL } from '../sandbox/index.ts';
import type { Target } from './target.ts';

export interface ProjectFile {
  /** Relative to `/home/user`. */
  path: string;
  /** Bytes for what an editor cannot hold without changing it. */
  content: FileContent;
  /** If this is left out, the file is executable when it starts with `#!`. */
  executable?: boolean;
  /** Only for a mode other than 644 and 755. It overrides `executable`. */
  mode?: number;
}

/** A mount, which appears in `/mnt/<name>`. Without a URL, only the browser or site that holds it can supply it. */
export interface MountRef {
  name: string;
  url?: string;
}

/** The document that a person edits, saves and shares. Treat it as immutable. */
export interface Project {
  /** What a link or a zip calls it. The page keeps the name of an open project with its draft. */
  name?: string;
  /** Markdown, shown above the editor. */
  description?: string;
  /** What the editor shows. */
  files: ProjectFile[];
  /** What else the terminal made in the home folder. */
  extras?: Extra[];
  /** The path of the file that Run starts. */
  entry: string;
  shell: string;
  /** The shells ticked for comparing. Empty means every bash. */
  compare: string[];
  args: string[];
  stdin: string;
  target?: Target;
  mounts: MountRef[];
}

export const MAX_NAME_LENGTH = 80;
export const MAX_DESCRIPTION_LENGTH = 2000;

export function createProject(fields: Partial<Project> = {}): Project {
  const entry = fields.entry ?? fields.files?.[0]?.path ?? DEFAULT_ENTRY;
  return {
    ...(fields.name && { name: fields.name }),
    ...(fields.description && { description: fields.description }),
    files: fields.files ?? [{ path: entry, content: '' }],
    ...(fields.extras?.length && { extras: fields.extras }),
    entry,
    shell: fields.shell ?? DEFAULT_SHELL,
    compare: fields.compare ?? [],
    args: fields.args ?? [],
    stdin: fields.stdin ?? '',
    ...(fields.target && { target: fields.target }),
    mounts: fields.mounts ?? [],
  };
}

/** A project whose entry file is `script`. Any `files` come after it. */
export function projectFromScript(script: FileContent, fields: Partial<Project> = {}): Project {
  const entry = fields.entry ?? DEFAULT_ENTRY;
  return createProject({
    ...fields,
    entry,
    files: [{ path: entry, content: script }, ...(fields.files ?? [])],
  });
}

export function entryFile(project: Project): ProjectFile {
  const file = project.files.find(({ path }) => path === project.entry);
  if (!file) throw new InputError(`The entry file ${quotePath(project.entry)} is not in the project.`);
  return file;
}

export function isExecutable(file: ProjectFile): boolean {
  return file.mode === undefined
    ? (file.executable ?? hasShebang(file.content))
    : isExecutableMode(file.mode);
}

export function modeOf(file: ProjectFile): number {
  return file.mode ?? usualMode(isExecutable(file));
}

/** Says no more of the mode than is needed, so that the first format can hold the file if the mode is usual. */
export function fileWithMode(path: string, content: FileContent, mode: number): ProjectFile {
  const executable = isExecutableMode(mode);
  if (mode !== usualMode(executable)) return { path, content, mode };
  return executable === hasShebang(content) ? { path, content } : { path, content, executable };
}

export function toFileTree(files: readonly ProjectFile[], extras: readonly Extra[] = []): FileTree {
  return Object.fromEntries([
    ...files.map((file) => {
      const { path, content, mode } = file;
      return [path, { content, executable: isExecutable(file), ...(mode !== undefined && { mode }) }];
    }),
    ...extras.map(({ path, ...entry }) => [path, entry]),
  ]);
}

/** What counts against the limit on files. */
export function countEntries({ files, extras = [] }: Pick<Project, 'files' | 'extras'>): number {
  return files.length + extras.length;
}

/** Each keystroke checks the project's size, and must not encode megabytes of other files to do so. */
const fileSizes = new WeakMap<ProjectFile, number>();

function fileBytes(file: ProjectFile): number {
  const size = fileSizes.get(file) ?? toBytes(file.content).length;
  fileSizes.set(file, size);
  return size;
}

export function projectBytes({ files, extras = [], args, stdin }: Project): number {
  const inputs = [...args, stdin].map((content) => toBytes(content).length);
  const sizes = [...files.map(fileBytes), ...inputs, ...extras.map(extraBytes)];
  return sizes.reduce((total, size) => total + size, 0);
}

/** Throws a `LimitError` that names the limit. */
export function checkLimits(project: Project): void {
  if (countEntries(project) > PROJECT_LIMIT.files) throw tooManyFiles('The project', PROJECT_LIMIT);
  if (projectBytes(project) > PROJECT_LIMIT.bytes) throw tooManyBytes('The project', PROJECT_LIMIT);
}

function checkPaths({ files, extras = [] }: Project): void {
  const parents = new Set<string>();
  const paths = new Set<string>();
  const entries = [...files, ...extras];
  for (const entry of entries) {
    const { path } = entry;
    const problem = pathProblem(path) ?? (paths.has(path) ? 'appears twice' : undefined);
    if (problem) throw new InputError(`The file ${quotePath(path)} ${problem}.`);
    if ('symlink' in entry && !isLinkTarget(entry.symlink))
      throw new InputError(`${quotePath(path)} is a broken link.`);
    paths.add(path);
    for (const folder of parentFolders(path)) parents.add(folder);
  }
  const clash = entries.find((entry) => !('directory' in entry) && parents.has(entry.path));
  if (!clash) return;
  const kind = 'symlink' in clash ? 'link' : 'file';
  throw new InputError(`${quotePath(clash.path)} is both a ${kind} and a folder.`);
}

/** Throws an `InputError` unless the files could all exist on a disk and the mounts could all be mounted. */
export function checkStructure(project: Project): void {
  checkPaths(project);
  entryFile(project);

  const mountNames = new Set<string>();
  for (const { name, url } of project.mounts) {
    if (!isMountName(name)) throw new InputError(`${quotePath(name)} cannot be the name of a mount.`);
    if (mountNames.has(name)) throw new InputError(`Two mounts are named ${quotePath(name)}.`);
    if (url !== undefined && !isMountUrl(url)) {
      throw new InputError(`The mount ${quotePath(name)} needs an http or https address.`);
    }
    mountNames.add(name);
  }
}
