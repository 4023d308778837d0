// What a set of loose files is as a project: which of them is shell code, which one to run, and on what.
import { hasShebang } from '../files/content.ts';
import { baseName, DEFAULT_ENTRY } from '../files/paths.ts';
import { DEFAULT_SHELL } from '../sandbox/index.ts';
import type { ProjectFile } from './project.ts';

/** The shell that stands for each program. `sh` is dash, as it is in the guest. */
const SHELLS = new Map([
  ['sh', 'dash'],
  ['dash', 'dash'],
  ['ash', 'ash'],
  ['zsh', 'zsh'],
  ['ksh', 'mksh'],
  ['mksh', 'mksh'],
]);

const SOURCE_COMMAND = /(?:^|[;&|({]|\b(?:then|else|do))[ \t]*(?:source|\.)[ \t]+([^\n;&|#]+)/gm;

/** Goes by the last part of the name alone, since the folder is often computed: `. "$dir/config.env"`. */
export function isSourcedBy(path: string, scripts: readonly ProjectFile[]): boolean {
  return scripts.some(
    ({ path: other, content }) =>
      other !== path &&
      typeof content === 'string' &&
      [...content.matchAll(SOURCE_COMMAND)].some(([, words = '']) =>
        words.split(/[\s"'/)]+/).includes(baseName(path)),
      ),
  );
}

/** The script that no other sources, then the one with a shebang, then `main.sh`, then the first. */
export function chooseEntry(scripts: readonly ProjectFile[]): ProjectFile | undefined {
  const rank = ({ path, content }: ProjectFile) =>
    (isSourcedBy(path, scripts) ? 4 : 0) + (hasShebang(content) ? 0 : 2) + (path === DEFAULT_ENTRY ? 0 : 1);
  return scripts.map((file) => ({ file, rank: rank(file) })).sort((a, b) => a.rank - b.rank)[0]?.file;
}

/** The shell that a script's shebang names, or else its extension. Anything else means bash. */
export function shellFor({ path, content }: ProjectFile): string {
  const firstLine =
    (typeof content === 'string' ? content : new TextDecoder().decode(content.subarray(0, 256))).split(
      '\n',
      1,
    )[0] ?? '';
  if (!firstLine.startsWith('#!')) return SHELLS.get(/\.([zk]sh)$/.exec(path)?.[1] ?? '') ?? DEFAULT_SHELL;
  const words = firstLine.slice(2).trim().split(/\s+/).map(baseName);
  if (words.includes('busybox')) return 'ash';
  return SHELLS.get(words.find((word) => word.endsWith('sh')) ?? '') ?? DEFAULT_SHELL;
}
