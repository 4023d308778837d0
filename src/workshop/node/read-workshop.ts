import { existsSync } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { readFolder } from '../../files/node/read-folder.ts';
import type { FileTree } from '../../files/types.ts';
import { isEditorFile, WORKSHOP_FILE } from '../file-kinds.ts';
import { parseWorkshop } from '../format/parse-workshop.ts';
import { WorkshopError } from '../format/problems.ts';
import type { Workshop } from '../workshop.ts';

export interface WorkshopFolder {
  workshop: Workshop;
  /** What a packed workshop holds. */
  tree: FileTree;
}

/** Anything else in the folder, such as a teacher's notes, is never read or published. */
const PUBLISHED = /^(workshop\.md|steps|mounts|images|LICEN[CS]E(\.\w+)?)$/;
const VERSION_CONTROL = ['.git', '.hg', '.svn'];

export async function readWorkshop(folder: string): Promise<WorkshopFolder> {
  if (!existsSync(join(folder, WORKSHOP_FILE))) {
    throw new InputError(
      `${folder} is not a workshop: ${existsSync(folder) ? `it has no ${WORKSHOP_FILE}` : 'no such folder'}`,
    );
  }
  const tree = await readFolder(folder, {
    skip: VERSION_CONTROL,
    keep: (path) => !isEditorFile(path) && (path.includes('/') || PUBLISHED.test(path)),
  });
  try {
    return { workshop: parseWorkshop(tree), tree };
  } catch (error) {
    if (!(error instanceof WorkshopError)) throw error;
    throw new WorkshopError(
      error.problems.map((problem) => ({ ...problem, file: join(folder, problem.file) })),
    );
  }
}

/** Changes when anything that `readWorkshop` reads does, at much less cost than reading it. */
export async function readChangeStamp(folder: string): Promise<string> {
  const stampOf = async (path: string): Promise<string> => {
    const stats = await lstat(path);
    const names = stats.isDirectory() ? await readdir(path) : [];
    const inside = names
      .filter((name) => !VERSION_CONTROL.includes(name) && !isEditorFile(name))
      .map((name) => stampOf(join(path, name)));
    return [path, stats.ctimeMs, stats.size, ...(await Promise.all(inside))].join('\n');
  };
  const names = (await readdir(folder)).filter((name) => PUBLISHED.test(name));
  return (await Promise.all(names.map((name) => stampOf(join(folder, name))))).join('\n');
}
