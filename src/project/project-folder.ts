// A project as plain files, which is what Share's zip holds. Its settings are in one hidden file.
import * as z from 'zod/mini';
import { toBytes } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { hasShebang, toContent } from '../files/content.ts';
import { regularFiles } from '../files/tree.ts';
import type { FileTree } from '../files/types.ts';
import { checkLimits, checkStructure, type Project, toFileTree } from './project.ts';
import { fromProjectJson, toProjectJson } from './schema.ts';

const SETTINGS_FILE = '.bashlab.json';
const settingsJson = z.looseObject({ version: z.literal(1) });

export function toProjectFolder(project: Project): FileTree {
  const { files: _, ...settings } = toProjectJson({ ...project, files: [] });
  return {
    [SETTINGS_FILE]: `${JSON.stringify({ version: 1, ...settings }, null, 2)}\n`,
    ...toFileTree(project.files),
  };
}

export function isProjectFolder(tree: FileTree): boolean {
  return Object.hasOwn(tree, SETTINGS_FILE);
}

function parseSettings(bytes: Uint8Array): Project {
  try {
    return fromProjectJson({ ...settingsJson.parse(JSON.parse(new TextDecoder().decode(bytes))), files: [] });
  } catch (cause) {
    throw new InputError(`${SETTINGS_FILE} is damaged, or was written by a newer Bashlab.`, { cause });
  }
}

export function fromProjectFolder(tree: FileTree): Project {
  const all = regularFiles(tree);
  const settings = parseSettings(toBytes(all.find(({ path }) => path === SETTINGS_FILE)?.content ?? ''));
  const files = all
    .filter(({ path }) => path !== SETTINGS_FILE)
    .map(({ path, content, executable }) => ({
      path,
      content: toContent(toBytes(content)),
      ...(executable !== hasShebang(content) && { executable }),
    }));
  const project = { ...settings, files };
  checkLimits(project);
  checkStructure(project);
  return project;
}
