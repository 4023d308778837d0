import { baseName } from '../../../files/paths.ts';

export interface PathMatch {
  path: string;
  /** Where in `path` the typed characters are. */
  places: number[];
}

/** Finds the characters in their order, side by side if it can, from `start` on. */
function locate(text: string, wanted: string, start: number): number[] | undefined {
  const whole = text.indexOf(wanted, start);
  const places: number[] = [];
  for (let index = 0; index < wanted.length; index++) {
    const from = (places.at(-1) ?? Math.max(whole, start) - 1) + 1;
    places.push(text.indexOf(wanted.charAt(index), from));
    if (places.at(-1) === -1) return undefined;
  }
  return places;
}

/** Lower is better: characters side by side, then in the file's own name, then near its start. */
function rankOf(places: number[], nameStart: number): number {
  const [first = nameStart] = places;
  const gaps = places.filter((place, index) => index > 0 && place - 1 !== places[index - 1]).length;
  return gaps * 4 + (first < nameStart ? 2 : Number(first > nameStart));
}

/** The paths that hold the query's characters in their order, the best first. An empty query keeps the order. */
export function matchPaths(paths: readonly string[], query: string): PathMatch[] {
  const wanted = query.toLowerCase().replace(/\s+/g, '');
  if (wanted === '') return paths.map((path) => ({ path, places: [] }));
  return paths
    .flatMap((path) => {
      const nameStart = path.length - baseName(path).length;
      const [best] = [nameStart, 0]
        .map((start) => locate(path.toLowerCase(), wanted, start))
        .flatMap((places) => (places ? { path, places, rank: rankOf(places, nameStart) } : []))
        .sort((a, b) => a.rank - b.rank);
      return best ?? [];
    })
    .sort((a, b) => a.rank - b.rank || a.path.length - b.path.length);
}
