import { toBytes, toText } from '../../base/bytes.ts';
import { asRegularFile } from '../../files/tree.ts';
import type { FileTree } from '../../files/types.ts';
import { librarySources } from '../../sandbox/browser/library-sources.ts';
import { LIBRARY_FOLDER } from '../../sandbox/paths.ts';
import type { RunOptions, Sandbox } from '../../sandbox/types.ts';
import { traceRun } from '../trace-run.ts';
import type { Trace } from '../types.ts';

/** The text of each file that has steps, by its path in the trace. A file that the script itself wrote has none. */
export type Sources = ReadonlyMap<string, string>;

export interface TraceWithSources {
  trace: Trace;
  sources: Sources;
}

function readFrom(tree: FileTree, path: string): string | undefined {
  const file = Object.hasOwn(tree, path) ? asRegularFile(tree[path] ?? '') : undefined;
  return file && toText(toBytes(file.content));
}

function readSource(path: string, { files = {}, mounts = {} }: RunOptions): string | undefined {
  if (path.startsWith(`${LIBRARY_FOLDER}/`)) return librarySources.get(path.slice(LIBRARY_FOLDER.length + 1));
  const [, mount, inner = ''] = /^\/mnt\/([^/]+)\/(.+)$/.exec(path) ?? [];
  return mount === undefined ? readFrom(files, path) : readFrom(mounts[mount] ?? {}, inner);
}

/** A trace of a prepared run, with the code to show beside it. */
export async function traceWithSources(sandbox: Sandbox, options: RunOptions): Promise<TraceWithSources> {
  const trace = await traceRun(sandbox, options);
  const sources = new Map<string, string>();
  for (const path of new Set(trace.steps.map(({ file }) => file))) {
    const text = readSource(path, options);
    if (text !== undefined) sources.set(path, text);
  }
  return { trace, sources };
}
