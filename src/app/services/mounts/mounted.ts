// What is under `/mnt`, derived from the layers and the open project.
import { shallow } from 'zustand/shallow';
import type { Mounts } from '../../../files/types.ts';
import type { MountRef } from '../../../project/project.ts';
import { getProject, useWorkspace } from '../workspace/store.ts';
import { type MountLayers, mountsLoaded, resolveMounts, useMountLayers } from './store.ts';

let last: Mounts = {};

/** Gives the same object for as long as the trees are the same, so that `!==` tells a change. */
function derive(layers: MountLayers, refs: readonly MountRef[]): Mounts {
  const lower = resolveMounts(layers, refs).mounted.map(({ name, tree }) => [name, tree]);
  const mounts: Mounts = { ...Object.fromEntries(lower), ...layers.workshop };
  if (!shallow(last, mounts)) last = mounts;
  return last;
}

/** What is mounted so far. A run must wait for the rest, with `getMounts`. */
export function currentMounts(): Mounts {
  return derive(useMountLayers.getState(), getProject().mounts);
}

export async function getMounts(): Promise<Mounts> {
  await mountsLoaded();
  return currentMounts();
}

export function useMounts(): Mounts {
  const layers = useMountLayers();
  const refs = useWorkspace(({ project }) => project.mounts);
  return derive(layers, refs);
}
