import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { explainFileError } from '../../files/node/file-error.ts';
import { isFolder } from '../check/find-scripts.ts';

/** Hidden folders hold what tools made, such as a built site. Links are not followed. */
async function documentsIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw explainFileError(error, folder);
  });
  const paths: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      paths.push(...(await documentsIn(path)));
    if (entry.isFile() && /\.(mdx?|markdown)$/i.test(entry.name)) paths.push(path);
  }
  return paths;
}

/** The files that were named, and the Markdown below the folders, each once. */
export async function findDocuments(paths: readonly string[]): Promise<string[]> {
  const found = new Map<string, string>();
  for (const path of paths) {
    const documents = (await isFolder(path)) ? await documentsIn(path) : [path];
    if (documents.length === 0) throw new InputError(`${path} holds no Markdown file.`);
    for (const document of documents) found.set(resolve(document), document);
  }
  return [...found.values()];
}
