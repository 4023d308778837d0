import { existsSync } from 'node:fs';
import { mkdir, readdir, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { checkFolderName, explainFileError } from '../../files/node/file-error.ts';
import { WORKSHOP_FILE } from '../file-kinds.ts';
import { ID_PATTERN } from '../workshop.ts';

const template = import.meta.glob<string>('./**/*', {
  base: '../../../content/workshop-template',
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Writes a small, working workshop, named after its folder. */
export async function scaffoldWorkshop(folder: string): Promise<void> {
  checkFolderName(folder);
  if (existsSync(folder) && !((await stat(folder)).isDirectory() && (await readdir(folder)).length === 0)) {
    throw new InputError(`${folder} exists and is not an empty folder`);
  }
  for (const [path, text] of Object.entries(template)) {
    const file = join(folder, path);
    await mkdir(dirname(file), { recursive: true }).catch((error: unknown) => {
      throw explainFileError(error, folder);
    });
    await writeFile(file, path === `./${WORKSHOP_FILE}` ? named(text, basename(resolve(folder))) : text);
  }
}

function named(text: string, folderName: string): string {
  const words =
    folderName
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const id = words.join('-');
  if (!ID_PATTERN.test(id)) return text;
  const title = words.join(' ').replace(/^./, (letter) => letter.toUpperCase());
  return text.replace(/^id: .*/m, `id: ${id}`).replace(/^title: .*/m, `title: ${title}`);
}
