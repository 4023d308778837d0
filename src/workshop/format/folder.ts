import { toBytes } from '../../base/bytes.ts';
import { toContent } from '../../files/content.ts';
import { readScript } from '../../files/script.ts';
import { looksLikeScript } from '../../files/sniff.ts';
import { asRegularFile, regularFiles, symlinkTarget } from '../../files/tree.ts';
import type { FileEntry, FileTree } from '../../files/types.ts';
import type { ProjectFile } from '../../project/index.ts';
import type { Problem, Report } from './problems.ts';

/** What editors and file managers leave beside an author's files. */
const CLUTTER = /^\.|~$|^(Thumbs\.db|desktop\.ini)$/;

/** One folder of a workshop's files. Problems found in it are recorded with their full paths. */
export class Folder {
  readonly path: string;
  readonly #entries: ReadonlyMap<string, FileEntry>;
  readonly #problems: Problem[];

  constructor(entries: Iterable<[string, FileEntry]>, problems: Problem[], path = '') {
    this.#entries = new Map(entries);
    this.#problems = problems;
    this.path = path;
  }

  get tree(): FileTree {
    return Object.fromEntries(this.#entries);
  }

  /** The names of the files and folders directly inside, with numbers sorted by value. */
  get names(): string[] {
    const names = new Set([...this.#entries.keys()].map((path) => path.replace(/\/.*/s, '')));
    return [...names]
      .filter((name) => !CLUTTER.test(name))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  }

  isFile(name: string): boolean {
    return this.#bytes(name) !== undefined;
  }

  pathOf(name: string): string {
    return [this.path, name].filter(Boolean).join('/');
  }

  reporter(name = ''): Report {
    return (message, line) => this.#problems.push({ file: this.pathOf(name), line, message });
  }

  folder(name: string): Folder {
    const entry = this.#entries.get(name);
    if (this.isFile(name)) this.reporter(name)('must be a folder');
    else if (entry && symlinkTarget(entry)) this.reporter(name)('must be a folder, not a symbolic link');
    const inside = [...this.#entries]
      .filter(([path]) => path.startsWith(`${name}/`))
      .map(([path, entry]): [string, FileEntry] => [path.slice(name.length + 1), entry]);
    return new Folder(inside, this.#problems, this.pathOf(name));
  }

  /** With Unix line ends, whatever system the author uses. */
  text(name: string): string | undefined {
    if (!this.names.includes(name)) return undefined;
    const bytes = this.#bytes(name);
    const read = bytes && readText(bytes);
    if (typeof read === 'string') return read;
    this.reporter(name)('must be a text file in UTF-8');
    return undefined;
  }

  requiredText(name: string): string | undefined {
    if (!this.names.includes(name)) this.reporter(name)('is missing');
    return this.text(name);
  }

  /** Every file below, as a learner's project holds it: scripts cleaned like text, data byte for byte. */
  files(): ProjectFile[] {
    for (const [path, entry] of this.#entries) {
      if (symlinkTarget(entry)) this.reporter(path)('is a symbolic link; make links in setup.sh');
    }
    return regularFiles(this.tree)
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .map(({ path, content, executable }) => {
        const bytes = toBytes(content);
        const script = looksLikeScript(path, bytes) ? readText(bytes) : undefined;
        // A file that is not marked executable is left to its shebang, so a checkout that lost its modes still
        // works.
        return { path, content: script ?? toContent(bytes), ...(executable && { executable }) };
      });
  }

  #bytes(name: string): Uint8Array | undefined {
    const entry = this.#entries.get(name);
    const file = entry === undefined ? undefined : asRegularFile(entry);
    return file && toBytes(file.content);
  }
}

function readText(bytes: Uint8Array): string | undefined {
  try {
    const { content, guessedEncoding } = readScript(bytes);
    return typeof content === 'string' && !guessedEncoding ? content : undefined;
  } catch {
    return undefined;
  }
}
