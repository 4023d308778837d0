// The tree as the rows that are in view, and what the keys do among them.
import { baseName, parentFolders } from '../../../files/paths.ts';

export interface TreeRow {
  path: string;
  /** From 1. */
  level: number;
  /** Its place among the entries of its folder, from 1, and their number. */
  position: number;
  siblings: number;
  /** Left out for what is not a folder. */
  expanded?: boolean;
}

/** `folders` is what `listFolders` gives. */
export function listRows(
  folders: Map<string, string[]>,
  expanded: ReadonlySet<string>,
  folder = '',
): TreeRow[] {
  return (folders.get(folder) ?? []).flatMap((path, index, { length }) => {
    const row = { path, level: path.split('/').length, position: index + 1, siblings: length };
    if (!folders.has(path)) return row;
    const isOpen = expanded.has(path);
    return [{ ...row, expanded: isOpen }, ...(isOpen ? listRows(folders, expanded, path) : [])];
  });
}

/** The row that a key leads to, or `'toggle'` if it opens or closes this one. The keys are those of ARIA's tree. */
export function followKey(rows: TreeRow[], row: TreeRow, key: string): TreeRow | 'toggle' | undefined {
  const index = rows.indexOf(row);
  switch (key) {
    case 'ArrowDown':
      return rows[index + 1] ?? row;
    case 'ArrowUp':
      return rows[index - 1] ?? row;
    case 'Home':
      return rows[0];
    case 'End':
      return rows.at(-1);
    case 'ArrowRight':
      if (row.expanded === false) return 'toggle';
      return rows.find(({ path }) => path.startsWith(`${row.path}/`)) ?? row;
    case 'ArrowLeft':
      return row.expanded
        ? 'toggle'
        : (rows.find(({ path }) => path === parentFolders(row.path).at(-1)) ?? row);
    default: {
      const fromHere = [...rows.slice(index + 1), ...rows.slice(0, index)];
      if (!/^\S$/u.test(key)) return undefined;
      return fromHere.find(({ path }) => baseName(path).toLowerCase().startsWith(key.toLowerCase()));
    }
  }
}
