import { toBytes, toText } from '../base/bytes.ts';
import { regularFiles } from '../files/tree.ts';
import type { FileTree, Mounts } from '../files/types.ts';
import { HOME } from '../sandbox/paths.ts';
import { BASH_VERSIONS } from '../sandbox/shells.ts';
import { analyze } from './analyze.ts';
import type { Analysis, SourceContext, SourcedFile } from './types.ts';

export interface FileAnalysis {
  path: string;
  analysis: Analysis;
  /** What it sources that `read` did not have. */
  unfound: SourcedFile[];
  /** Left out for the script itself. */
  context?: SourceContext | undefined;
}

/** Gets a path from the folder that the script runs in, or an absolute one, and the command that names it. */
export type Read = (path: string, sourced: SourcedFile) => string | undefined;

/** Resolves `.` and `..` in a path with slashes. */
export function normalize(path: string): string {
  const names: string[] = [];
  for (const name of path.split('/').filter((other) => other !== '.' && other !== '')) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else names.push(name);
  }
  return (path.startsWith('/') ? '/' : '') + names.join('/');
}

/** Reads what a run with these files and mounts would find. */
export function readerOf(files: FileTree = {}, mounts: Mounts = {}): Read {
  const readable = new Map([
    ...regularFiles(files).map((file) => [file.path, file] as const),
    ...Object.entries(mounts).flatMap(([name, tree]) =>
      regularFiles(tree).map((file) => [`/mnt/${name}/${file.path}`, file] as const),
    ),
  ]);
  return (path) => {
    const file = readable.get(path.startsWith(`${HOME}/`) ? path.slice(HOME.length + 1) : path);
    return file && toText(toBytes(file.content));
  };
}

/** A script with `source ./lib.sh` is often run in its own folder, or goes there first, so both places count. */
function placesOf({ path, base }: SourcedFile, sourcing: string, script: string): Set<string> {
  if (base === 'script') return new Set([normalize(`${sourcing}/../${path}`)]);
  return new Set((path.startsWith('/') ? [path] : [path, `${script}/../${path}`]).map(normalize));
}

/** Analyses a script and all that it sources. The script comes first, and each file once. */
export function analyzeWithSources(
  path: string,
  text: string,
  read: Read,
  analyzeText: (text: string, context?: SourceContext) => Analysis = analyze,
): FileAnalysis[] {
  const files = new Map<string, FileAnalysis>();

  function follow(target: string, sourced: SourcedFile): boolean {
    const known = files.get(target);
    const before = known && (known.context?.versions ?? BASH_VERSIONS);
    const reach = [...(before ?? []), ...sourced.context.versions];
    const versions = BASH_VERSIONS.filter((version) => reach.includes(version));
    // A file is read again if more versions get to it from here than from the places before.
    if (before?.length === versions.length) return true;
    const found = read(target, sourced);
    if (found !== undefined) visit(target, found, { ...sourced.context, versions });
    return found !== undefined;
  }

  function visit(file: string, source: string, context?: SourceContext): void {
    const result: FileAnalysis = { path: file, analysis: analyzeText(source, context), unfound: [], context };
    files.set(normalize(file), result);
    for (const sourced of result.analysis.sourced) {
      const found = [...placesOf(sourced, file, path)].filter((target) => follow(target, sourced));
      if (found.length === 0 && sourced.context.versions.length > 0) result.unfound.push(sourced);
    }
  }

  visit(path, text);
  return [...files.values()];
}
