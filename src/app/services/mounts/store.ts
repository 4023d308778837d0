import type { FileTree, Mounts } from '../../../files/types.ts';
import type { MountRef } from '../../../project/project.ts';
import type { StoredMount } from '../../../project/stored-mount.ts';
import { createStore } from '../state/stores.ts';

export interface Mount {
  name: string;
  /**
   * `site`: published with `--mount`. `browser`: added by the visitor, and there in every project.
   * `project`: named by the open project's link, and mounted only while that is open.
   */
  layer: 'site' | 'browser' | 'project';
  url?: string;
  tree: FileTree;
  /** When this browser's copy was made. A site's mount has none. */
  savedAt?: number;
}

export interface MountLayers {
  loaded: boolean;
  site: Mount[];
  browser: Mount[];
  /** What the visitor has agreed to fetch for projects, by URL. */
  fetched: ReadonlyMap<string, StoredMount>;
  /** The open workshop's own, which hide any others of the same name. */
  workshop: Mounts;
}

export const useMountLayers = createStore<MountLayers>('mountLayers', () => ({
  loaded: false,
  site: [],
  browser: [],
  fetched: new Map(),
  workshop: {},
}));

/** Resolves once the saved and published mounts are under `/mnt`, or have failed to load. */
export function mountsLoaded(): Promise<void> {
  return new Promise((resolve) => {
    if (useMountLayers.getState().loaded) return resolve();
    const stop = useMountLayers.subscribe(({ loaded }) => {
      if (!loaded) return;
      stop();
      resolve();
    });
  });
}

export interface Resolution {
  mounted: Mount[];
  /** Named by the project, but not here. */
  missing: MountRef[];
}

/** Where names collide, the project's choice wins over the visitor's, and that over the site's. */
export function resolveMounts(
  { site, browser, fetched }: MountLayers,
  refs: readonly MountRef[],
): Resolution {
  const byName = new Map([...site, ...browser].map((mount) => [mount.name, mount]));
  const missing: MountRef[] = [];
  for (const { name, url } of refs) {
    const present = byName.get(name);
    if (present && (url === undefined || present.url === url)) continue;
    const copy = url && (fetched.get(url) ?? browser.find((mount) => mount.url === url));
    if (copy) byName.set(name, { name, layer: 'project', url, tree: copy.tree, savedAt: copy.savedAt });
    else missing.push({ name, url });
  }
  return { mounted: [...byName.values()], missing };
}

export function findBrowserMount(name: string): Mount | undefined {
  return useMountLayers.getState().browser.find((mount) => mount.name === name);
}

export function hostOf(url: string): string {
  return new URL(url).host;
}
