// Makes every name by which a project asks for bash lead to the shell under test.
import { startsWithShebang, toText } from '../../base/bytes.ts';
import { treePathProblem } from '../../files/paths.ts';
import { type Entry, toEntry } from '../entries.ts';
import type { GuestShell } from '../guest/manifest.ts';
import { isBash } from '../shells.ts';

/** Linux reads no more of a `#!` line. */
const SHEBANG_BYTES = 256;
/** A box has these already. */
const USUAL_PATHS = ['usr/bin/bash', 'bin/bash', 'usr/bin/env', 'bin/env'];

/** Such as `usr/local/bin/bash` from the BSDs, or `opt/homebrew/bin/bash`. */
function foreignInterpreter(entry: Entry): string[] {
  if (entry.kind !== 'file' || !startsWithShebang(entry.content)) return [];
  const line = toText(entry.content.subarray(0, SHEBANG_BYTES));
  const path = /^#![ \t]*\/(\S*\/(?:bash|env(?=[ \t].*\bbash\b)))(?=\s|$)/.exec(line)?.[1];
  return path && !USUAL_PATHS.includes(path) && !treePathProblem(path) ? [path] : [];
}

/** What to add to a box's root, by paths from there. */
export function aliasesFor(shell: GuestShell, folder: readonly Entry[]): Entry[] {
  const links = [...new Set(folder.flatMap(foreignInterpreter))].map((path) =>
    toEntry(path, { symlink: path.endsWith('/env') ? '/usr/bin/env' : '/usr/bin/bash' }),
  );
  if (isBash(shell)) return links;
  // Otherwise a verdict on dash would be one on the default bash. A link will not do, as busybox goes by its name.
  const wrapper = `#!/usr/bin/dash\nexec ${shell.path} "$@"\n`;
  const names = shell.id === 'dash' ? ['bash'] : ['bash', 'sh'];
  return [...links, ...names.map((name) => toEntry(`usr/bin/${name}`, wrapper))];
}
