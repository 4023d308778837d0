// The shells that a user has added, kept as a site keeps them.
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readAddedShells } from '../../sandbox/guest/catalog.ts';
import { nameByContent } from '../../sandbox/guest/files.ts';
import {
  ADDED_SHELLS_PATH,
  type AddedShell,
  type AddedShells,
  FILES_FOLDER,
} from '../../sandbox/guest/manifest.ts';
import { addedShellsFolder } from '../../sandbox/node/folders.ts';
import { diskSite } from '../../sandbox/node/site.ts';
import { bashPath, idOfBash } from '../../sandbox/shells.ts';

async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const folder = addedShellsFolder();
  const draft = join(folder, `unfinished-${process.pid}`);
  await mkdir(join(folder, FILES_FOLDER), { recursive: true });
  await writeFile(draft, content);
  await rename(draft, join(folder, path));
}

async function changeList(change: (shells: AddedShell[]) => AddedShell[]): Promise<void> {
  const before = await readAddedShells(diskSite(addedShellsFolder()));
  const after: AddedShells = { format: 1, shells: change(before) };
  await replaceFile(ADDED_SHELLS_PATH, JSON.stringify(after, null, 2));
  for (const { file } of before) {
    if (!after.shells.some((shell) => shell.file === file)) {
      await rm(join(addedShellsFolder(), FILES_FOLDER, file), { force: true });
    }
  }
}

/** Takes the place of an added shell with the same id. */
export async function storeBash(program: Uint8Array, version: string): Promise<void> {
  const id = idOfBash(version);
  const file = await nameByContent(program);
  await replaceFile(FILES_FOLDER + file, program);
  const shell = { id, name: 'bash', version, path: bashPath(id), file, bytes: program.length };
  await changeList((shells) => [...shells.filter((other) => other.id !== id), shell]);
}

export async function removeShells(ids: readonly string[]): Promise<void> {
  await changeList((shells) => {
    const unknown = ids.find((id) => !shells.some((shell) => shell.id === id));
    if (unknown !== undefined)
      throw new Error(`"${unknown}" is not a shell that was added, so it cannot be removed.`);
    return shells.filter(({ id }) => !ids.includes(id));
  });
  console.log(`Removed ${ids.join(', ')}.`);
}
