// Decides the file and line of each step.
import { toText } from '../../base/bytes.ts';
import { isContent } from '../../sandbox/entries.ts';
import { HOME } from '../../sandbox/paths.ts';
import type { RunOptions } from '../../sandbox/types.ts';
import type { Step } from '../types.ts';
import type { GuestProcess } from './processes.ts';
import { type Place, Source } from './source.ts';

export type RunFiles = Pick<RunOptions, 'script' | 'entry' | 'files' | 'folder' | 'mounts'>;

type StepPlace = Pick<Step, 'file' | 'line' | 'endLine' | 'via'> & Place;

/** The path of a file that bash opened by this name from this folder, as a step gives it. */
export function resolvePath(name: string, folder: string): string {
  const parts: string[] = [];
  for (const part of (name.startsWith('/') ? name : `${folder}/${name}`).split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  const path = `/${parts.join('/')}`;
  return path.startsWith(`${HOME}/`) ? path.slice(HOME.length + 1) : path;
}

/** A step's words, without a `builtin` or `command` before the command's name. */
export function commandWords({ words }: Step): string[] {
  return words.slice(
    Math.max(
      0,
      words.findIndex((word) => word !== 'builtin' && word !== 'command'),
    ),
  );
}

export class Places {
  readonly #run: RunFiles;
  readonly #steps: readonly Step[];
  readonly #sources = new Map<string, Source | undefined>();
  readonly #found = new Map<string, Place>();
  /** The latest `trap` command for each piece of code. */
  readonly #traps = new Map<string, Step>();

  constructor(run: RunFiles, steps: readonly Step[]) {
    this.#run = run;
    this.#steps = steps;
  }

  noteWords(step: Step): void {
    const [name, first, second] = commandWords(step);
    if (name === 'trap') this.#traps.set((first === '--' ? second : first) ?? '', step);
  }

  /** `text` is left out for a part of `for ((...))`, which bash prints as if it stood alone. */
  find(process: GuestProcess, via: Step['via'], line: number, text?: string): StepPlace {
    const parent = this.#steps[process.currentStep ?? -1];
    const file = via ? undefined : process.paths.get(process.fileName);
    if (file === undefined) {
      const setter = via === 'trap' ? this.#traps.get(process.trapCode) : undefined;
      const anchor = setter ?? parent ?? this.#steps.at(-1);
      // Without `via` it is a script on stdin, or a function that was defined in a string or exported.
      return { file: anchor?.file ?? this.#entry, line: anchor?.line ?? 1, via: via ?? 'bash -c' };
    }
    const source = this.#sourceOf(file);
    if (!source || text === undefined) return { file, line };
    const within = this.#reachOf(process, file, parent);
    const key = `${file}\0${line}\0${within}\0${text}`;
    const place = this.#found.get(key) ?? source.locate(text, line, within);
    this.#found.set(key, place);
    return { file, ...place };
  }

  get #entry(): string {
    return this.#run.entry ?? 'main.sh';
  }

  /** Where the code is, if it is the text of a substitution and not a function or file that one has run. */
  #reachOf(process: GuestProcess, file: string, parent?: Step): [number, number] | 'nearby' | undefined {
    for (let each: GuestProcess | undefined = process; each?.open.length === 0; each = each.parent) {
      if (each.kind === 'script') break;
      if (!each.kind.endsWith('substitution')) continue;
      const isInParent = parent?.file === file && parent.calls === undefined && each.parent?.open.length;
      return isInParent ? [parent.line, parent.endLine ?? parent.line] : 'nearby';
    }
    return undefined;
  }

  #sourceOf(file: string): Source | undefined {
    if (!this.#sources.has(file)) {
      const { script, files, folder, mounts } = this.#run;
      const [, mount = '', path = ''] = /^\/mnt\/([^/]+)\/(.+)/.exec(file) ?? [];
      const node =
        file === this.#entry ? script : mount ? mounts?.[mount]?.[path] : (files?.[file] ?? folder?.[file]);
      const content = isContent(node) ? node : node && 'content' in node ? node.content : undefined;
      const text = content instanceof Uint8Array ? toText(content) : content;
      this.#sources.set(file, text === undefined ? undefined : new Source(text));
    }
    return this.#sources.get(file);
  }
}
