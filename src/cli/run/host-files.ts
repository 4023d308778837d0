// Notices when a run has failed to find a file that the host has, and names the option that would bring it.
import { existsSync } from 'node:fs';
import { basename, dirname, join, posix, relative, resolve } from 'node:path';
import { quote } from 'shlex';
import { parentFolders, quotePath } from '../../files/paths.ts';
import type { FileTree } from '../../files/types.ts';
import { HOME } from '../../sandbox/index.ts';

const NOT_FOUND = /No such file|not found|can(?:not|'t|’t) open|does not exist/i;
/** Enough to reach the cause, which comes first, in a flood of errors. */
const MAX_LINES = 50;
const MAX_LINE_LENGTH = 1000;

/** Whatever could be a name in such a message, as a path from `start`, where the run began. */
function missingPaths(output: string, start: string): string[] {
  const lines = output.split('\n').filter((line) => line.length < MAX_LINE_LENGTH && NOT_FOUND.test(line));
  return lines.slice(0, MAX_LINES).flatMap((line) => {
    // What comes before the first colon is the program that complains.
    const parts = line.split(/: |['"`‘’“”]/).slice(1);
    return [...parts, ...parts.map((part) => part.split(' ').at(-1) ?? '')]
      .map((name) => posix.relative(start, posix.resolve(start, name.trim())))
      .filter((path) => !/^(\.\.(\/|$))*$/.test(path));
  });
}

/** For a script that ran with no `--dir`. */
export function suggestDir(output: string, script: string): string | undefined {
  const own = basename(script);
  const paths = missingPaths(output, HOME).filter((path) => path !== own && !path.startsWith('../../'));
  for (const path of paths) {
    const place = [dirname(script), '.'].find((folder) => existsSync(join(folder, path)));
    if (place === undefined) continue;
    const dir = relative('.', resolve(place, path.startsWith('../') ? '..' : '.')) || '.';
    return `${quotePath(path)} is on this machine, but only the script is copied to the guest. --dir ${quote(dir)} brings the files beside it.`;
  }
  return undefined;
}

/** For a run in a copy of `dir`, which was at `start` in the guest. */
export function suggestNoIgnore(
  output: string,
  dir: string,
  copy: FileTree,
  start: string,
): string | undefined {
  const copied = new Set(Object.keys(copy).flatMap((path) => [path, ...parentFolders(path)]));
  const isBehindLink = (path: string): boolean =>
    parentFolders(path).some((parent) => 'symlink' in Object(copy[parent]));
  const path = missingPaths(output, start).find(
    (each) =>
      !/^\.(\.|git)(\/|$)/.test(each) &&
      !copied.has(each) &&
      !isBehindLink(each) &&
      existsSync(join(dir, each)),
  );
  return path && `${quotePath(path)} was not copied, because git ignores it. --no-ignore brings such files.`;
}
