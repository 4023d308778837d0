// Decides what becomes of the files and folders that someone drops, pastes or picks.

import { InputError, LimitError } from '../../../base/errors.ts';
import { maxArchiveBytes, readArchive } from '../../../files/archive.ts';
import { toContent } from '../../../files/content.ts';
import {
  describeExcess,
  MOUNT_LIMIT,
  PROJECT_LIMIT,
  tooManyBytes,
  tooManyFiles,
} from '../../../files/limits.ts';
import { suggestMountName } from '../../../files/paths.ts';
import { readNamedScript } from '../../../files/script.ts';
import { looksLikeScript } from '../../../files/sniff.ts';
import { treeSize } from '../../../files/tree.ts';
import type { FileTree } from '../../../files/types.ts';
import { chooseEntry, isSourcedBy, shellFor } from '../../../project/brought-files.ts';
import { projectFromFolder, withoutRepositories } from '../../../project/from-folder.ts';
import { createProject, MAX_NAME_LENGTH, type Project, type ProjectFile } from '../../../project/project.ts';
import { isProjectFolder } from '../../../project/project-folder.ts';
import { readBytes, readDroppedFolder, readPickedFolder } from '../disk/read-folder.ts';
import { addMount } from '../mounts/actions.ts';
import { askToConfirm } from '../notices/confirm.tsx';
import { notify } from '../notices/store.ts';
import { openAsNewProject } from '../projects/router.ts';
import { checkChange } from '../workspace/files.ts';
import { findFile, getProject, showFile, updateProject, useWorkspace } from '../workspace/store.ts';
import { type Conversion, setConversion } from './conversions.ts';
import { fileKinds, folderKinds } from './file-kinds.ts';

/** Includes kinds that cannot be read, so that they get a reason and are not taken for data. */
const ARCHIVE_NAME = /\.(zip|tar|tgz|tar\.(gz|xz|bz2|zst)|7z|rar)$/i;

const FOLDER_REMARK = 'Files with a #! line are executable. Exact modes and symbolic links need an archive.';

/** What a folder or archive becomes, unless it is a workshop or a project that Share packed. */
export type FolderUse = 'mount' | 'project';

interface BroughtFile extends Conversion {
  script: boolean;
}

function asScript({ path, original }: BroughtFile): BroughtFile {
  return { path, original, script: true, ...readNamedScript(path, original) };
}

async function readFile(file: File): Promise<BroughtFile> {
  const original = await readBytes(file);
  const data = { path: file.name, original, script: false, content: toContent(original) };
  return looksLikeScript(file.name, original) ? asScript(data) : data;
}

async function readFiles(files: File[]): Promise<BroughtFile[]> {
  const subject = files.length === 1 ? (files[0]?.name ?? '') : 'This set of files';
  if (files.length > PROJECT_LIMIT.files) throw tooManyFiles(subject, PROJECT_LIMIT);
  if (files.reduce((total, { size }) => total + size, 0) > PROJECT_LIMIT.bytes)
    throw tooManyBytes(subject, PROJECT_LIMIT);
  return Promise.all(files.map(readFile));
}

/** A file that a script sources is shell code whatever its name, and is converted like a script. */
function convertSourced(brought: BroughtFile[], others: ProjectFile[]): BroughtFile[] {
  const scripts = [...brought.filter(({ script }) => script), ...others];
  return brought.map((file) => (!file.script && isSourcedBy(file.path, scripts) ? asScript(file) : file));
}

function withFiles(project: Project, brought: BroughtFile[]): Project {
  const kept = project.files.filter((file) => !brought.some(({ path }) => path === file.path));
  const result = { ...project, files: [...kept, ...brought.map(({ path, content }) => ({ path, content }))] };
  checkChange(project, result);
  return result;
}

function finish(brought: BroughtFile[], message: string): void {
  for (const file of brought) setConversion(file.path, file.notice ? file : undefined);
  // The note above the editor speaks only of the file that is open.
  const unseen = brought.filter(({ path, notice }) => notice && path !== useWorkspace.getState().activePath);
  const remark = unseen.length > 0 ? ` See ${describe(unseen)} for what was converted.` : '';
  notify(message + remark, { tone: 'success' });
}

function describe(files: BroughtFile[]): string {
  return files.length > 3
    ? `${files.length} files`
    : new Intl.ListFormat('en').format(files.map(({ path }) => path));
}

async function addToProject(files: BroughtFile[]): Promise<void> {
  const brought = convertSourced(files, getProject().files);
  const [first] = brought;
  if (!first) return;
  const taken = brought.filter(({ path }) => findFile(path)?.content.length);
  const question = {
    title: `Replace ${describe(taken)}?`,
    description: 'The project has that name already.',
  };
  if (taken.length > 0 && !(await askToConfirm({ ...question, action: 'Replace', danger: true }))) return;
  updateProject({ files: withFiles(getProject(), brought).files });
  showFile(first.path);
  finish(brought, `Added ${describe(brought)} to the project.`);
}

export async function addFiles(files: File[]): Promise<void> {
  await addToProject(await readFiles(files));
}

/** With a script among them, files are a project of their own. Data alone is for the project that is open. */
async function openPlainFiles(files: File[]): Promise<void> {
  const read = await readFiles(files);
  const entry = chooseEntry(read.filter(({ script }) => script));
  if (!entry) return addToProject(read);
  const brought = convertSourced(read, []);
  const empty = createProject({ files: [], entry: entry.path, shell: shellFor(entry) });
  openAsNewProject({ project: withFiles(empty, brought), title: entry.path });
  finish(brought, `Opened ${describe(brought)} as a new project.`);
}

export function openAsProject(name: string, tree: FileTree, remark?: string): void {
  const excess =
    !isProjectFolder(tree) && describeExcess(name, treeSize(withoutRepositories(tree)), PROJECT_LIMIT);
  if (excess) throw new LimitError(`${excess} for a project. It can be mounted.`);
  const { project: found, notes } = projectFromFolder(tree, name);
  const { name: title = name.replace(ARCHIVE_NAME, '').slice(0, MAX_NAME_LENGTH), ...project } = found;
  openAsNewProject({ project, title });
  const remarks = isProjectFolder(tree) || !remark ? notes : [remark, ...notes];
  notify([`Opened ${name} as a new project.`, ...remarks].join(' '), { tone: 'success' });
}

async function openTree(fileName: string, tree: FileTree, use: FolderUse, remark?: string): Promise<void> {
  const name = suggestMountName(fileName);
  if (Object.keys(tree).length === 0) throw new InputError(`${fileName} is empty.`);
  const kind = folderKinds.find((other) => other.matches(tree));
  if (kind) return kind.open(tree, name);
  if (use === 'mount' && !isProjectFolder(tree)) return addMount({ name, tree }, remark);
  openAsProject(fileName, tree, remark);
}

export async function openArchives(files: File[], use: FolderUse = 'mount'): Promise<void> {
  for (const file of files) {
    if (file.size > maxArchiveBytes(MOUNT_LIMIT)) throw tooManyBytes(file.name, MOUNT_LIMIT);
    await openTree(file.name, await readArchive(await readBytes(file), { name: file.name }), use);
  }
}

export async function openPickedFolder(files: File[], use: FolderUse): Promise<void> {
  const name = files[0]?.webkitRelativePath.split('/')[0];
  if (name) await openTree(name, await readPickedFolder(name, files), use, FOLDER_REMARK);
}

export async function openFiles(
  files: File[],
  folders: FileSystemDirectoryEntry[] = [],
  use: FolderUse = 'mount',
): Promise<void> {
  let rest = files;
  for (const kind of fileKinds) {
    const matches = await Promise.all(rest.map((file) => kind.matches(file)));
    if (matches.includes(true)) await kind.open(rest.filter((_, index) => matches[index]));
    rest = rest.filter((_, index) => !matches[index]);
  }
  await openPlainFiles(rest.filter(({ name }) => !ARCHIVE_NAME.test(name)));
  await openArchives(
    rest.filter(({ name }) => ARCHIVE_NAME.test(name)),
    use,
  );
  for (const folder of folders)
    await openTree(folder.name, await readDroppedFolder(folder), use, FOLDER_REMARK);
}
