// Puts functions that call each other on the same page. v86 translates a page at a time, and is slow to leave one.

export interface Routine {
  name: string;
  bytes: number;
  /** Instructions run in it. */
  heat: number;
}

export interface Link {
  from: Routine;
  to: Routine;
  /** Calls and returns, either way. */
  count: number;
}

/** v86 translates nothing in a page's last 16 bytes, and another compiler may make the functions a little larger. */
export const PAGE_ROOM = 4000;

const sum = (routines: readonly Routine[], field: 'bytes' | 'heat'): number =>
  routines.reduce((total, routine) => total + routine[field], 0);

const haveRoom = (a: readonly Routine[], b: readonly Routine[]): boolean =>
  sum(a, 'bytes') + sum(b, 'bytes') <= PAGE_ROOM;

/** Joins along the busiest links first, as far as a page has room. */
function cluster(routines: readonly Routine[], links: readonly Link[]): Routine[][] {
  const clusters = new Map(routines.map((routine) => [routine, [routine]]));
  for (const { from, to } of links.toSorted((a, b) => b.count - a.count)) {
    const [ours, theirs] = [clusters.get(from), clusters.get(to)];
    if (!ours || !theirs || ours === theirs || !haveRoom(ours, theirs)) continue;
    ours.push(...theirs);
    for (const routine of theirs) clusters.set(routine, ours);
  }
  return [...new Set(clusters.values())];
}

/** The hottest clusters fill the first pages, which so reach v86's threshold for translating sooner. */
export function arrangeInPages(routines: readonly Routine[], links: readonly Link[]): Routine[][] {
  const density = (each: readonly Routine[]): number => sum(each, 'heat') / sum(each, 'bytes');
  const pages: Routine[][] = [];
  for (const each of cluster(routines, links).sort((a, b) => density(b) - density(a))) {
    const page = pages.find((candidate) => haveRoom(candidate, each));
    if (page) page.push(...each);
    else pages.push(each);
  }
  return pages;
}
