// VitePress's imported snippets: `<<< @/path`, `<<< ./path` and either with `#region`.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { explainFileError } from '../../files/node/file-error.ts';

/** `@` is the site's source folder. That is the one with `.vitepress` or, with `srcDir`, one below it. */
function locate(path: string, documentPath: string): string {
  const start = dirname(resolve(documentPath));
  if (!path.startsWith('@')) return resolve(start, path);
  const candidates: string[] = [];
  for (let folder = start; ; folder = dirname(folder)) {
    candidates.unshift(join(folder, path.slice(1)));
    if (existsSync(join(folder, '.vitepress'))) break;
    if (folder === dirname(folder)) return resolve(join('.', path.slice(1)));
  }
  return candidates.find(existsSync) ?? candidates[0] ?? path;
}

function regionOf(text: string, name: string): string | undefined {
  const lines = text.split('\n');
  const find = (word: string) => lines.findIndex((line) => line.trim().match(`^# ?#?${word} +${name}$`));
  const [start, end] = [find('region'), find('endregion')];
  if (start < 0 || end < start) return undefined;
  const inside = lines.slice(start + 1, end).filter((line) => !/^\s*# ?#?(end)?region\b/.test(line));
  const indent = Math.min(...inside.map((line) => line.search(/\S/)).filter((column) => column >= 0));
  return inside.map((line) => `${line.slice(indent)}\n`).join('');
}

export function readSnippet(
  { path, region }: { path: string; region?: string },
  documentPath: string,
): string {
  const file = relative('.', locate(path, documentPath));
  let text: string;
  try {
    text = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  } catch (error) {
    throw explainFileError(error, file);
  }
  const code = region ? regionOf(text, region) : text;
  if (code === undefined) throw new InputError(`${file} has no region "${region}".`);
  return code;
}
