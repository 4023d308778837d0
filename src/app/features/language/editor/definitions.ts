// What is defined where: in the open file, the project's other scripts and the mounts.

import { toText } from '../../../../base/bytes.ts';
import { settlesWithin } from '../../../../base/promises.ts';
import type { Definition } from '../../../../compat/outline.ts';
import { looksLikeScript } from '../../../../files/sniff.ts';
import { regularFiles } from '../../../../files/tree.ts';
import type { FileTree } from '../../../../files/types.ts';
import { currentMounts } from '../../../services/mounts/mounted.ts';
import type { ReadOnlyDocument } from '../../../services/workspace/store.ts';
import { ask } from '../client.ts';
import { listScripts, type ScriptText } from '../scripts.ts';

export interface Known extends Definition {
  path: string;
  /** Set for a file outside the project. */
  document?: ReadOnlyDocument;
}

/** A large mount is read in the background, and what is known by then is offered. */
const INDEX_WAIT_MS = 500;

interface MountIndex {
  name: string;
  functions: Known[];
  done: Promise<void>;
}

const mountIndexes = new WeakMap<FileTree, MountIndex>();
let outlines = new Map<string, { text: string; known: Known[] }>();

function indexMount(name: string, tree: FileTree): MountIndex {
  const functions: Known[] = [];
  const read = async () => {
    // A file at a time, so that the analysis of what is being typed gets its turn.
    for (const { path, content } of regularFiles(tree)) {
      if (!looksLikeScript(path, content)) continue;
      const text = typeof content === 'string' ? content : toText(content);
      const document = { path: `/mnt/${name}/${path}`, content: text };
      for (const definition of await ask((service) => service.findDefinitions(text))) {
        if (definition.kind === 'command') functions.push({ ...definition, path: document.path, document });
      }
    }
  };
  return { name, functions, done: read().catch(() => void mountIndexes.delete(tree)) };
}

async function mountedFunctions(): Promise<Known[]> {
  const indexes = Object.entries(currentMounts()).map(([name, tree]) => {
    const known = mountIndexes.get(tree);
    const index = known?.name === name ? known : indexMount(name, tree);
    mountIndexes.set(tree, index);
    return index;
  });
  await settlesWithin(Promise.all(indexes.map(({ done }) => done)), INDEX_WAIT_MS);
  return indexes.flatMap(({ functions }) => functions);
}

async function outlineOf({ path, text }: ScriptText) {
  const cached = outlines.get(path);
  if (cached?.text === text) return [path, cached] as const;
  const definitions = await ask((service) => service.findDefinitions(text));
  return [path, { text, known: definitions.map((definition): Known => ({ ...definition, path })) }] as const;
}

/** The definitions that can be seen from a line, by name. The nearest of each name wins. */
export async function visibleFrom(
  open: ScriptText,
  line: number,
  kind: Known['kind'],
): Promise<Map<string, Known>> {
  const scripts = [open, ...listScripts().filter(({ path }) => path !== open.path)];
  const current = new Map(await Promise.all(scripts.map(outlineOf)));
  outlines = current;
  const inProject = [...current.values()].flatMap(({ known }) => known);
  const isLocalHere = ({ path, within }: Known) =>
    path === open.path && within && within[0] <= line && line <= within[1];
  const nearestFirst = [
    ...inProject.filter(isLocalHere),
    ...inProject.filter(({ within }) => !within),
    ...(kind === 'command' ? await mountedFunctions() : []),
  ];
  const visible = new Map<string, Known>();
  for (const known of nearestFirst)
    if (known.kind === kind && !visible.has(known.name)) visible.set(known.name, known);
  return visible;
}
