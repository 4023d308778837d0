import { readFileSync, statSync } from 'node:fs';
import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../base/errors.ts';
import type { Read } from '../../compat/follow-sources.ts';
import { PROJECT_LIMIT } from '../../files/limits.ts';
import { explainFileError } from '../../files/node/file-error.ts';
import { type ReadOptions, readScript } from '../../files/script.ts';
import { looksLikeScript } from '../../files/sniff.ts';
import type { FileContent } from '../../files/types.ts';

const SKIPPED_FOLDERS = new Set(['.git', '.hg', '.svn', 'node_modules']);
const HEAD_BYTES = 256;

async function isBashScript(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES));
    const head = buffer.subarray(0, bytesRead);
    const isOtherShell = /\.[kz]sh$/.test(path) || /^#!.*\b(z|m?k)sh\b/.test(head.toString());
    return !isOtherShell && (looksLikeScript(path, head) || /^#!.*\bbats\b/.test(head.toString()));
  } finally {
    await file.close();
  }
}

/** The scripts below a folder, by name, and an error for each thing that could not be looked at. Links are not followed. */
export async function findScripts(folder: string): Promise<{ path: string; error?: unknown }[]> {
  const found: { path: string; error?: unknown }[] = [];

  async function visit(path: string, isFolder: boolean): Promise<void> {
    try {
      if (!isFolder && (await isBashScript(path))) found.push({ path });
      const entries = isFolder ? await readdir(path, { withFileTypes: true }) : [];
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const isSearched = entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name);
        if (isSearched || entry.isFile()) await visit(join(path, entry.name), isSearched);
      }
    } catch (error) {
      found.push({ path, error: explainFileError(error, path) });
    }
  }

  await visit(folder, true);
  return found.length > 0
    ? found
    : [{ path: folder, error: new InputError(`${folder} holds no shell script.`) }];
}

export async function isFolder(path: string): Promise<boolean> {
  return (
    path !== '-' &&
    (await stat(path).then(
      (stats) => stats.isDirectory(),
      () => false,
    ))
  );
}

/** Like bash, this refuses a binary file but accepts a script with a binary payload after its last line. */
export function textOf(content: FileContent): string | undefined {
  if (typeof content === 'string') return content;
  const text = new TextDecoder().decode(content);
  return /^[^\n]*\0/.test(text) ? undefined : text;
}

/** Reads sourced files. One that a script names by an absolute path belongs to the machine that it will run on. */
export function sourceReader(options: ReadOptions): Read {
  return (path, sourced) => {
    if (sourced.base === 'cwd' && sourced.path.startsWith('/')) return undefined;
    try {
      const stats = statSync(path);
      if (!stats.isFile() || stats.size > PROJECT_LIMIT.bytes) return undefined;
      return textOf(readScript(readFileSync(path), options).content);
    } catch {
      // The report lists it as not read.
      return undefined;
    }
  };
}
