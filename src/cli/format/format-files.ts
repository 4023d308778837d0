import { constants } from 'node:fs';
import { access, chmod, chown, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import shfmtUrl from '@wasm-fmt/shfmt/wasm?url&inline';
import { InputError, messageOf } from '../../base/errors.ts';
import { formatScript } from '../../compat/format.ts';
import { createShfmt, type Shfmt } from '../../compat/formatter/shfmt.ts';
import { explainFileError } from '../../files/node/file-error.ts';
import { readDataFile } from '../../files/node/read-file.ts';
import { readScript } from '../../files/script.ts';

export interface FormatOptions {
  write?: boolean;
  indent?: number;
}

interface Formatted {
  path: string;
  before: string;
  after: string;
}

const DEFAULT_INDENT = 2;

/** The most common step from the line that opens a block to the next one. */
function findIndent(text: string): number {
  const counts = new Map<number, number>();
  for (const [, outer = '', inner = ''] of text.matchAll(
    /^([ \t]*)[^#\s].*(?:then|do|\{| in)\n(?=([ \t]+)\S)/gm,
  )) {
    const step = inner.includes('\t') ? 0 : inner.length - outer.length;
    if (inner.length > outer.length && step <= 8) counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? DEFAULT_INDENT;
}

/** Converting line ends or an encoding would change what the script does, so such a file is refused. */
async function readPlainText(path: string): Promise<string> {
  const { content, notice } = readScript(await readDataFile(path));
  if (typeof content === 'string' && !notice) return content;
  throw new InputError(`${path}: only UTF-8 text with LF line ends and no byte-order mark can be formatted.`);
}

async function formatFile(shfmt: Shfmt, path: string, options: FormatOptions): Promise<Formatted> {
  const before = await readPlainText(path);
  try {
    const after = formatScript(shfmt, before, options.indent ?? findIndent(before));
    if (options.write && after !== before) await access(path, constants.W_OK);
    return { path, before, after };
  } catch (cause) {
    const explained = explainFileError(cause, path);
    throw explained === cause ? new InputError(`${path}: ${messageOf(cause)}`, { cause }) : explained;
  }
}

/** Writes beside the files and then renames, so a full disk changes nothing and a running script is not disturbed. */
async function replaceFiles(files: readonly Formatted[]): Promise<void> {
  const drafts: { draft: string; target: string }[] = [];
  try {
    for (const { path, after } of files) {
      const target = await realpath(path);
      const { mode, uid, gid } = await stat(target);
      const draft = join(dirname(target), `.${basename(target)}.${crypto.randomUUID()}`);
      drafts.push({ draft, target });
      await writeFile(draft, after, { mode: 0o600, flag: 'wx' });
      // Only root may give a file away.
      await chown(draft, uid, gid).catch(() => {});
      await chmod(draft, mode);
    }
    for (const { draft, target } of drafts) await rename(draft, target);
  } catch (error) {
    await Promise.all(drafts.map(({ draft }) => rm(draft, { force: true })));
    throw explainFileError(error, '');
  }
}

/** Formats all the files, or none. */
export async function formatFiles(paths: readonly string[], options: FormatOptions): Promise<void> {
  if (options.write && paths.includes('-')) throw new InputError('Standard input cannot be replaced.');
  const wasm = Buffer.from(shfmtUrl.slice(shfmtUrl.indexOf(',') + 1), 'base64');
  const shfmt = createShfmt(await WebAssembly.compile(wasm));
  const files: Formatted[] = [];
  for (const path of paths) {
    try {
      files.push(await formatFile(shfmt, path, options));
    } catch (error) {
      console.error(`bashlab: ${messageOf(error)}`);
    }
  }
  if (files.length < paths.length) throw new InputError('Nothing was formatted.');
  if (options.write) await replaceFiles(files.filter(({ before, after }) => after !== before));
  else process.stdout.write(files.map(({ after }) => after).join(''));
}
