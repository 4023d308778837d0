// The index that `man -k` searches. Reading every manual in the guest would download them all.
import { posix } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { toBytes, toText } from '../src/base/bytes.ts';
import type { SystemTree } from './debian/unpack.ts';

const MANUALS = 'usr/share/man';

function readManual(tree: SystemTree, path: string): string {
  const file = tree.get(path);
  if (file?.kind === 'symlink')
    return readManual(tree, posix.resolve('/', posix.dirname(path), file.target).slice(1));
  if (file?.kind !== 'file') return '';
  const source = toText(gunzipSync(file.content));
  const included = /^\.so (\S+)\s*$/.exec(source)?.[1];
  return included ? readManual(tree, `${MANUALS}/${included}.gz`) : source;
}

/** What follows the dash in the NAME section, in the macros of man or of mdoc. */
function summaryOf(source: string): string | undefined {
  const section = /^\.S[Hh] "?NAME"?\s*\n(.*?)^\.S[Hh]/ms.exec(source)?.[1] ?? '';
  const text = section
    .replace(/^\.Nd /m, ' - ')
    .replace(/^\.(?:[BI] |.*)/gm, '')
    .replace(/\\f(?:\(..|.)|\\[&%]/g, '')
    .replace(/\\-|\\\((?:em|en|hy)/g, '-')
    .replace(/\\\((?:aq|cq|oq)/g, "'")
    .replace(/\s+/g, ' ');
  return / -+ (.*\S)/.exec(text)?.[1];
}

/** A line for each manual, as `whatis` prints it. */
export function indexManuals(tree: SystemTree): Uint8Array {
  const lines = [...tree.keys()].sort().flatMap((path) => {
    const [, name, section] = /^usr\/share\/man\/man\d\/(.+)\.(\d\w*)\.gz$/.exec(path) ?? [];
    const summary = name && summaryOf(readManual(tree, path));
    return summary ? [`${`${name} (${section})`.padEnd(20)} - ${summary}\n`] : [];
  });
  return toBytes(lines.join(''));
}
