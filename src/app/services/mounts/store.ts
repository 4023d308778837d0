import { create } from 'zustand';
import type { FileTree } from '../../../files/types.ts';
import type { MountRef } from '../../../project/project.ts';

export interface Library {
  name: string;
  /**
   * `site`: published with `--mount`. `own`: added by the visitor, and there in every project.
   * `project`: named by the open project's link, and mounted only while that is open.
   */
  source: 'site' | 'own' | 'project';
  url?: string;
  tree: FileTree;
}

interface LibraryState {
  loaded: boolean;
  site: Library[];
  own: Library[];
  /** What the visitor has agreed to fetch for projects, by URL. */
  fetched: ReadonlyMap<string, FileTree>;
}

export const useLibraries = create<LibraryState>(() => ({
  loaded: false,
  site: [],
  own: [],
  fetched: new Map(),
}));

/** Resolves once the saved and published libraries are under `/mnt`, or have failed to load. */
export function mountsLoaded(): Promise<void> {
  return new Promise((resolve) => {
    if (useLibraries.getState().loaded) return resolve();
    const stop = useLibraries.subscribe(({ loaded }) => {
      if (!loaded) return;
      stop();
      resolve();
    });
  });
}

export interface Resolution {
  mounted: Library[];
  /** Named by the project, but not here. */
  missing: MountRef[];
}

/** Where names collide, the project's choice wins over the visitor's, and that over the site's. */
export function resolveMounts({ site, own, fetched }: LibraryState, refs: readonly MountRef[]): Resolution {
  const byName = new Map([...site, ...own].map((library) => [library.name, library]));
  const missing: MountRef[] = [];
  for (const { name, url } of refs) {
    const present = byName.get(name);
    if (present && (url === undefined || present.url === url)) continue;
    const tree = url && (fetched.get(url) ?? own.find((library) => library.url === url)?.tree);
    if (tree) byName.set(name, { name, source: 'project', url, tree });
    else missing.push({ name, url });
  }
  return { mounted: [...byName.values()], missing };
}

export function hostOf(url: string): string {
  return new URL(url).host;
}
