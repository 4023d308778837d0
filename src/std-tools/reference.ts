// The one source of the Library panel, the editor's help, the reference in docs/ and the tests of the examples.

import { librarySources } from '../sandbox/browser/library-sources.ts';
import { LIBRARY_FOLDER } from '../sandbox/index.ts';
import { type DocComment, type DocExample, parseDocComments } from './doc-comments.ts';

export interface Entry extends DocComment {
  module: string;
}

export interface Module extends Entry {
  functions: Entry[];
}

/** `source std.sh` brings this module with it. */
const CORE_MODULE = 'import';

function readModule(name: string): Module[] {
  const parts = [...librarySources.keys()].filter((path) => path.startsWith(`${name}/`));
  const [intro, ...functions] = [`${name}.sh`, ...parts]
    .flatMap((path) => parseDocComments(path, librarySources.get(path) ?? ''))
    .map((comment) => ({ ...comment, module: name }));
  return intro?.signature === name ? [{ ...intro, line: 1, functions }] : [];
}

export const modules: Module[] = [...librarySources.keys()]
  .flatMap((path) => /^(\w+)\.sh$/.exec(path)?.[1] ?? [])
  .sort((a, b) => Number(b === CORE_MODULE) - Number(a === CORE_MODULE) || a.localeCompare(b, 'en'))
  .flatMap(readModule);

export const functions: Entry[] = modules.flatMap((module) => module.functions);

export function findFunction(name: string): Entry | undefined {
  return functions.find((entry) => entry.name === name);
}

export function findModule(name: string): Module | undefined {
  return modules.find((module) => module.name === name);
}

/**
 * An example as a whole script. Expected outputs quote line numbers, so exactly three lines must precede the
 * code.
 */
export function exampleScript({ module }: Entry, { code }: DocExample): string {
  return `source std.sh\nimport ${module}\n\n${code}`;
}

/** The file that defines an entry, under its path in the guest. */
export function sourceOf({ path }: Entry): { path: string; content: string } {
  return { path: `${LIBRARY_FOLDER}/${path}`, content: librarySources.get(path) ?? '' };
}
