import { quote } from 'shlex';
import { InputError } from '../../base/errors.ts';
import { librarySources } from '../../sandbox/browser/library-sources.ts';
import { LIBRARY_FOLDER } from '../../sandbox/index.ts';
import { withoutDocComments } from '../doc-comments.ts';
import { type Call, literalOf, outline } from './calls.ts';
import { filesInMemory, folderOf, type ModuleFiles, resolveModule } from './files.ts';
import { type BundledModule, prelude } from './prelude.ts';

export interface BundleOptions {
  script: string;
  /** The script's absolute path. Its own modules are looked for from there. */
  path: string;
  files: ModuleFiles;
  /** The folders of `STD_PATH`. */
  searchPath?: readonly string[];
  /** Keep only the library's functions that the script can reach. */
  minimal?: boolean;
}

export interface Bundle {
  text: string;
  modules: string[];
  /** What the bundle will still need, or cannot do, each with its file and line. */
  warnings: string[];
}

interface Edit {
  pos: number;
  end: number;
  text: string;
}

const library = filesInMemory(
  new Map([...librarySources].map(([path, text]) => [`${LIBRARY_FOLDER}/${path}`, text])),
);
const CORE_FILES = ['std.sh', 'import.sh'].map((name) => `${LIBRARY_FOLDER}/${name}`);
const NEED_FILES = ['import::list', 'import::help'];
/** These change how the lines after them are parsed. */
const CHANGES_PARSING = /\b(?:extglob|expand_aliases)\b/;

const isInLibrary = (path: string) => `${path}/`.startsWith(`${LIBRARY_FOLDER}/`);

function isComputed({ name, args }: Call): boolean {
  const words = name.value === 'eval' ? args : [name];
  return words.some((word) => literalOf(word) === undefined);
}

/** One file that runs without the library: the script, after the modules that it imports. */
export function bundle(options: BundleOptions): Bundle {
  const bundler = new Bundler(options);
  const script = bundler.rewrite(options.path, options.script).text;
  const modules = [...bundler.modules.values()];
  // The shebang must stay first, and some scripts print their opening comment as help.
  const [header = ''] = /^(?:#.*\n)*/.exec(script) ?? [];
  const shebang = header.startsWith('#!') ? '' : '#!/usr/bin/env bash\n';
  return {
    text: bundler.usesLibrary
      ? `${shebang}${header}\n${prelude(modules, options.minimal ? script : undefined)}${script.slice(header.length)}`
      : script,
    modules: modules.map((module) => module.name),
    warnings: bundler.warnings,
  };
}

class Bundler {
  /** By path. */
  readonly modules = new Map<string, BundledModule>();
  readonly warnings: string[] = [];
  usesLibrary = false;
  readonly #entry: string;
  readonly #files: ModuleFiles;
  readonly #searchPath: string[];
  readonly #minimal: boolean;

  constructor({ path, files, searchPath = [], minimal = false }: BundleOptions) {
    this.#minimal = minimal;
    this.#entry = path;
    this.#searchPath = [...searchPath, LIBRARY_FOLDER];
    this.#files = {
      read: (file) => (isInLibrary(file) ? library : files).read(file),
      list: (folder) => (isInLibrary(folder) ? library : files).list(folder),
    };
  }

  /**
   * Adds the file's imports to the bundle, and returns its text with those imports pointing at the bundled
   * modules.
   */
  rewrite(path: string, source: string): Omit<BundledModule, 'name'> {
    const { calls, hasErrors } = outline(source);
    const edits = calls.flatMap((call) => {
      const place = () =>
        `${this.#shortPath(path)}: line ${source.slice(0, call.name.pos).split('\n').length}`;
      const warn = (message: string) => isInLibrary(path) || this.warnings.push(`${place()}: ${message}`);
      const command = call.name.value;
      if (command === 'import') return this.#followImport(call, path, place, warn);
      // A bundle has no files to read later, so a deferred part is imported at once.
      if (command === '__std_defer') {
        const end = call.args.at(-1)?.end ?? call.name.end;
        const [part] = this.#followImport({ ...call, args: call.args.slice(0, 1) }, path, place, warn);
        return [{ pos: call.name.pos, end, text: `import ${part?.text}` }];
      }
      if (this.#minimal && isComputed(call)) {
        warn(
          `${command === 'eval' ? 'what eval runs' : call.name.text} is known only at run time. Of the library, a minimal bundle has just the functions that are named somewhere.`,
        );
      }
      if (command === 'source' || command === '.') return this.#followSource(call, warn);
      if (command === 'log::namespace' && path !== this.#entry) {
        warn('a bundle is one file, so this namespace will apply to all of it.');
      }
      if (NEED_FILES.includes(command)) warn(`${command} reads the library's files, so a bundle lacks it.`);
      return [];
    });
    let text = source;
    for (const edit of edits.sort((a, b) => b.pos - a.pos)) {
      text = text.slice(0, edit.pos) + edit.text + text.slice(edit.end);
    }
    return {
      text,
      isLibrary: isInLibrary(path),
      parsedLate: !isInLibrary(path) && (hasErrors || CHANGES_PARSING.test(source)),
    };
  }

  #followSource({ name, args }: Call, warn: (message: string) => void): Edit[] {
    const file = args.find((word) => word.text !== '--');
    if (!file) return [];
    if (!/(?:^|\/)std\.sh$/.test(file.text.replace(/["']/g, ''))) {
      warn(`${file.text} is sourced, not imported, so it is not in the bundle.`);
      return [];
    }
    this.usesLibrary = true;
    return [{ pos: name.pos, end: file.end, text: ': std.sh is bundled above' }];
  }

  #followImport(
    { name, args }: Call,
    importer: string,
    place: () => string,
    warn: (message: string) => void,
  ): Edit[] {
    this.usesLibrary = true;
    const edits = args.flatMap((word) => {
      const wanted = literalOf(word);
      if (wanted === undefined) {
        warn(`${word.text} is known only at run time. It can name only a module that another line imports.`);
        return [];
      }
      const paths = resolveModule(this.#files, wanted, importer, this.#searchPath);
      if (!paths) throw new InputError(`${place()}: no module ${quote(wanted)} was found.`);
      const needed = paths.filter((path) => path !== this.#entry && !CORE_FILES.includes(path));
      return {
        pos: word.pos,
        end: word.end,
        text: needed.map((path) => quote(this.#include(path))).join(' '),
      };
    });
    const nothingToLoad =
      edits.length > 0 && edits.length === args.length && edits.every(({ text }) => !text);
    return nothingToLoad ? [{ pos: name.pos, end: name.end, text: ':' }] : edits;
  }

  /** Returns the module's name in the bundle. */
  #include(path: string): string {
    const known = this.modules.get(path);
    if (known) return known.name;
    let name = this.#shortPath(path).replace(/\.sh$/, '');
    while ([...this.modules.values()].some((module) => module.name === name)) name += '+';
    // The module is recorded before it is read, so that an import cycle ends.
    this.modules.set(path, { name, text: '', isLibrary: false, parsedLate: false });
    const source = this.#files.read(path) ?? '';
    this.modules.set(path, {
      name,
      ...this.rewrite(path, isInLibrary(path) ? withoutDocComments(source) : source),
    });
    return name;
  }

  /** A bundle is passed around, so it names no folder of the machine that made it. */
  #shortPath(path: string): string {
    const roots = [LIBRARY_FOLDER, folderOf(this.#entry), ...this.#searchPath];
    const root = roots.find((folder) => path.startsWith(`${folder}/`)) ?? folderOf(path);
    return path.slice(root.length + 1);
  }
}
