// Any folder as a project: a repository, an archive, or one from the disk.
import { toBytes } from '../base/bytes.ts';
import { toContent } from '../files/content.ts';
import { repositoryOf } from '../files/extras.ts';
import { FOLDER_MODE, usualMode } from '../files/modes.ts';
import { baseName, DEFAULT_ENTRY, parentFolders } from '../files/paths.ts';
import { looksLikeScript } from '../files/sniff.ts';
import { asRegularFile, symlinkTarget } from '../files/tree.ts';
import type { Extra, FileTree } from '../files/types.ts';
import { chooseEntry, shellFor } from './brought-files.ts';
import {
  checkLimits,
  checkStructure,
  createProject,
  fileWithMode,
  type Project,
  type ProjectFile,
} from './project.ts';
import { fromProjectFolder, isProjectFolder } from './project-folder.ts';

/** Scripts that serve a project and are not what it is for. */
const CHORE =
  /(^|[/_.-])(tests?|spec|(un)?install|setup|build|release|ci|docs?|vendor)([/_.-]|$)|(^|\/)\.|\.bats$/i;

const stemOf = (path: string): string =>
  baseName(path)
    .replace(/\.(ba)?sh$/, '')
    .toLowerCase();

/** Lower is likelier: `main.sh`, the script that is named after the folder, then by depth, and chores last. */
function distanceOf(path: string, folderName: string): number {
  if (path === DEFAULT_ENTRY) return 0;
  const depth = parentFolders(path.replace(/^bin\//, '')).length;
  if (depth <= 1 && stemOf(path) === stemOf(folderName)) return 1;
  return 2 + depth + (CHORE.test(path) ? 100 : 0);
}

function findEntry(files: ProjectFile[], folderName: string): ProjectFile | undefined {
  const scripts = files.filter(({ path, content }) => looksLikeScript(path, content));
  const nearest = Math.min(...scripts.map(({ path }) => distanceOf(path, folderName)));
  return chooseEntry(scripts.filter(({ path }) => distanceOf(path, folderName) === nearest));
}

/** A repository's history would soon fill a project. */
export function withoutRepositories(tree: FileTree): FileTree {
  return Object.fromEntries(Object.entries(tree).filter(([path]) => !repositoryOf(path)));
}

/**
 * Every file stays byte for byte. `notes` are sentences on what was added or left out. A folder with the settings
 * that Share writes gets those.
 */
export function projectFromFolder(tree: FileTree, name: string): { project: Project; notes: string[] } {
  if (isProjectFolder(tree)) return { project: fromProjectFolder(tree), notes: [] };
  const files: ProjectFile[] = [];
  const extras: Extra[] = [];
  const notes: string[] = [];
  const entries = Object.entries(withoutRepositories(tree));
  if (entries.length < Object.keys(tree).length) notes.push('Its .git folder is left out.');
  for (const [path, entry] of entries) {
    const file = asRegularFile(entry);
    const symlink = symlinkTarget(entry);
    if (file) files.push(fileWithMode(path, toContent(toBytes(file.content)), usualMode(file.executable)));
    else extras.push(symlink ? { path, symlink } : { path, directory: true, mode: FOLDER_MODE });
  }

  let entry = findEntry(files, name);
  if (!entry) {
    entry = { path: DEFAULT_ENTRY, content: '' };
    files.unshift(entry);
    notes.push(`It has no shell script, so an empty ${DEFAULT_ENTRY} was added.`);
  }
  const project = createProject({ files, extras, entry: entry.path, shell: shellFor(entry) });
  checkLimits(project);
  checkStructure(project);
  return { project, notes };
}
