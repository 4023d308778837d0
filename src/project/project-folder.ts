// A project as plain files, which is what Share's zip holds. Its settings are in one hidden file.
import * as z from 'zod/mini';
import { toBytes } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { toContent } from '../files/content.ts';
import { repositoryOf } from '../files/extras.ts';
import { FOLDER_MODE, usualMode } from '../files/modes.ts';
import { asRegularFile, isClutter, symlinkTarget } from '../files/tree.ts';
import type { Extra, FileTree } from '../files/types.ts';
import {
  checkLimits,
  checkStructure,
  fileWithMode,
  type Project,
  type ProjectFile,
  toFileTree,
} from './project.ts';
import { formatOf, fromProjectJson, octalMode, toProjectJson } from './schema.ts';

const SETTINGS_FILE = '.bashlab.json';

/** The rest is the project's JSON. Version 2 lists modes, which a folder dropped on the page would not tell. */
const settingsJson = z.looseObject({
  version: z.literal([1, 2]),
  modes: z.optional(z.array(z.tuple([z.string(), octalMode]))),
});

/** These would be lost as plain files, so version 2 holds them in the settings. */
function isReserved({ path }: { path: string }): boolean {
  return path.split('/')[0] === SETTINGS_FILE || isClutter(path);
}

export function toProjectFolder(project: Project): FileTree {
  const { files, extras = [] } = project;
  const reserved = { files: files.filter(isReserved), extras: extras.filter(isReserved) };
  const plain = {
    files: files.filter((file) => !isReserved(file)),
    extras: extras.filter((extra) => !isReserved(extra)),
  };
  const { files: inside, ...settings } = toProjectJson({ ...project, ...reserved });
  const modes = [...plain.files, ...plain.extras].flatMap((entry) =>
    'mode' in entry && entry.mode !== undefined ? [[entry.path, entry.mode.toString(8)]] : [],
  );
  const json =
    formatOf(project) === 1 && inside.length === 0
      ? { version: 1, ...settings }
      : { version: 2, ...settings, files: inside, modes };
  return { [SETTINGS_FILE]: `${JSON.stringify(json, null, 2)}\n`, ...toFileTree(plain.files, plain.extras) };
}

export function isProjectFolder(tree: FileTree): boolean {
  return Object.hasOwn(tree, SETTINGS_FILE);
}

function parseSettings(tree: FileTree): { version: number; modes: Map<string, number>; base: Project } {
  try {
    const text = new TextDecoder().decode(toBytes(asRegularFile(tree[SETTINGS_FILE] ?? '')?.content ?? ''));
    const { version, modes = [], ...json } = settingsJson.parse(JSON.parse(text));
    return {
      version,
      modes: new Map(modes.map(([path, mode]) => [path, Number.parseInt(mode, 8)])),
      base: fromProjectJson({ ...json, version, ...(version === 1 && { files: [] }) }),
    };
  } catch (cause) {
    throw new InputError(`${SETTINGS_FILE} is damaged, or was written by a newer Bashlab.`, { cause });
  }
}

export function fromProjectFolder(tree: FileTree): Project {
  const { version, modes, base } = parseSettings(tree);
  const files: ProjectFile[] = [];
  const extras: Extra[] = [];
  for (const [path, entry] of Object.entries(tree)) {
    if (path === SETTINGS_FILE) continue;
    const file = asRegularFile(entry);
    const symlink = symlinkTarget(entry);
    if (file) {
      const content = toBytes(file.content);
      const mode = modes.get(path) ?? usualMode(file.executable);
      const isShown = version === 1 || path === base.entry || !repositoryOf(path);
      if (isShown) files.push(fileWithMode(path, toContent(content), mode));
      else extras.push({ path, content, mode });
    } else {
      extras.push(
        symlink ? { path, symlink } : { path, directory: true, mode: modes.get(path) ?? FOLDER_MODE },
      );
    }
  }
  // A tree has no entry for a folder that holds something.
  for (const [path, mode] of modes) {
    const isFolder =
      !Object.hasOwn(tree, path) && Object.keys(tree).some((other) => other.startsWith(`${path}/`));
    if (isFolder) extras.push({ path, directory: true, mode });
  }
  extras.push(...(base.extras ?? []));
  const project = { ...base, files: [...files, ...base.files], ...(extras.length > 0 && { extras }) };
  checkLimits(project);
  checkStructure(project);
  return project;
}
