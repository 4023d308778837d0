import type { Import } from './imports.ts';
import type { Layers, Row } from './table.ts';

/** An import, seen from the deepest folder that holds both its ends. A folder's name ends in a slash. */
interface Edge extends Import {
  parent: string;
  source: string;
  target: string;
}

const TABLE = 'scripts/layers/table.ts';

const isFolder = (name: string): boolean => name.endsWith('/');

function toEdge(found: Import): Edge {
  const [from, to] = [found.from.split(/(?<=\/)/), found.to.split(/(?<=\/)/)];
  const depth = from.findIndex((name, index) => name !== to[index]);
  const parent = from.slice(0, depth).join('').slice(0, -1);
  return { ...found, parent, source: from[depth] ?? '', target: to[depth] ?? '' };
}

/** A file beside the layers, such as an entry point, lies above them all. */
function rankOf(name: string, rows: Row[]): number {
  return isFolder(name) ? rows.findIndex((row) => Object.hasOwn(row, name.slice(0, -1))) : rows.length;
}

function layerProblem({ parent, source, target, to }: Edge, layers: Layers): string | undefined {
  if (parent === '' && /\.tsx?$/.test(to)) return `src/ may not import code from outside it, here ${to}.`;
  if (layers.independent.includes(parent) && isFolder(target)) {
    return `${source} may not import ${target}, since the folders of ${parent} are independent.`;
  }
  const rows = layers.rows[parent];
  if (!rows || !isFolder(source)) return undefined;
  const [own, other] = [rankOf(source, rows), rankOf(target, rows)];
  const peers = rows[own]?.[source.slice(0, -1)];
  if (!peers || other < own || peers.includes(target.slice(0, -1))) return undefined;
  return other > own
    ? `${source} may not import ${target}, which lies above it in ${parent}.`
    : `${source} may not import ${target}, which is in the same row, unless ${TABLE} says so.`;
}

function unlistedFolders(files: string[], layers: Layers): string[] {
  return Object.entries(layers.rows).flatMap(([parent, rows]) => {
    const inside = files.filter((file) => file.startsWith(`${parent}/`));
    const names = new Set(inside.map((file) => file.slice(parent.length + 1).replace(/\/.*/, '/')));
    return [...names]
      .filter((name) => rankOf(name, rows) < 0)
      .map((name) => `${parent}/${name} is in no layer. Add it to ${TABLE}.`);
  });
}

/** The shortest way from an edge's target back to its source, the edge included. */
function cycleThrough(first: Edge, siblings: Edge[]): Edge[] | undefined {
  const paths = new Map([[first.target, [first]]]);
  // A Map's iterator reaches what is added meanwhile, which makes this a breadth-first search.
  for (const [name, path] of paths) {
    if (name === first.source) return path;
    for (const edge of siblings) {
      if (edge.source === name && !paths.has(edge.target)) paths.set(edge.target, [...path, edge]);
    }
  }
  return undefined;
}

/** A file beside the folders can be a link in their cycle, so that none hides behind an index.ts. */
function cycles(edges: Edge[]): string[] {
  const found = new Map<string, string>();
  for (const first of edges.filter(({ source }) => isFolder(source))) {
    const siblings = edges.filter(({ parent }) => parent === first.parent);
    const cycle = cycleThrough(first, siblings);
    if (!cycle) continue;
    const names = cycle.map(({ source }) => source);
    const key = [first.parent, ...names.toSorted()].join(' ');
    const title = `${first.parent} has an import cycle: ${[...names, first.source].join(' → ')}`;
    const lines = cycle.map(({ from, line, to }) => `  ${from}:${line} imports ${to}`);
    if (!found.has(key)) found.set(key, [title, ...lines].join('\n'));
  }
  return [...found.values()];
}

/** A message for each folder in no layer, each import against the layers, and each cycle among the other imports. */
export function findViolations(files: string[], imports: Import[], layers: Layers): string[] {
  const messages = unlistedFolders(files, layers);
  const allowed: Edge[] = [];
  for (const edge of imports.map(toEdge)) {
    const problem = layerProblem(edge, layers);
    if (problem) messages.push(`${edge.from}:${edge.line}: ${problem}`);
    else allowed.push(edge);
  }
  return [...messages, ...cycles(allowed)];
}
