/** Where a bundle's modules come from. Paths are absolute, with `/` between their parts. */
export interface ModuleFiles {
  /** Undefined unless the path is a file. */
  read(path: string): string | undefined;
  /** The names in a folder. Undefined unless the path is one. */
  list(path: string): string[] | undefined;
}

export function filesInMemory(files: ReadonlyMap<string, string>): ModuleFiles {
  return {
    read: (path) => files.get(path),
    list(folder) {
      const inside = [...files.keys()].filter((path) => path.startsWith(`${folder}/`));
      const names = inside.map((path) => path.slice(folder.length + 1).replace(/\/.*/s, ''));
      return names.length > 0 ? [...new Set(names)] : undefined;
    },
  };
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/'));
}

function join(folder: string, relative: string): string {
  const parts = folder.split('/');
  for (const part of relative.split('/')) {
    if (part === '..') parts.splice(Math.max(1, parts.length - 1));
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** The files that `import NAME` loads, by the rules of `__std_import_find` in library/import.sh. */
export function resolveModule(
  files: ModuleFiles,
  name: string,
  importer: string,
  searchPath: readonly string[],
): string[] | undefined {
  if (name === '') return undefined;
  const isRelative = /^\.\.?(\/|$)/.test(name);
  const folders = name.startsWith('/') ? [''] : [folderOf(importer), ...(isRelative ? [] : searchPath)];
  const fileName = /(\/|\.sh|\.bash)$/.test(name) ? name : `${name}.sh`;
  const file = folders
    .map((folder) => join(folder, fileName))
    .find((path) => path !== importer && files.read(path) !== undefined);
  if (file !== undefined) return [file];

  for (const folder of folders.map((parent) => join(parent, name))) {
    const scripts = files.list(folder)?.filter((entry) => /^[^.].*\.sh$/s.test(entry));
    const paths = scripts?.sort().map((entry) => join(folder, entry));
    if (paths) return paths.filter((path) => files.read(path) !== undefined);
  }
  return undefined;
}
