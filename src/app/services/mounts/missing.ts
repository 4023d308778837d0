// Keeps `/mnt` in step with the libraries and the open project, and asks before a project's are fetched.

import type { FileTree } from '../../../files/types.ts';
import type { MountRef } from '../../../project/project.ts';
import { openPanel } from '../layout/layout.ts';
import { setMount, useMachine } from '../machine/store.ts';
import { dismissNotice, notifyError, showBanner, useNotices } from '../notices/store.ts';
import { getProject, useWorkspace } from '../workspace/store.ts';
import { hostOf, resolveMounts, useLibraries } from './store.ts';

const BANNER_ID = 'missing-mounts';
/** Past this a banner could not name every host, so they are agreed to one by one in the panel. */
const MAX_NAMED = 3;

/** What was mounted from here. A workshop mounts trees of its own, which come first and are left alone. */
const ours = new WeakSet<FileTree>();
/** What the visitor has been told about since this project was opened. */
let mentioned = new Set<string>();

function applyMounts(): void {
  const { mounted } = resolveMounts(useLibraries.getState(), getProject().mounts);
  for (const { name, tree } of mounted) {
    const current = new Map(Object.entries(useMachine.getState().mounts)).get(name);
    ours.add(tree);
    if (current !== tree && (!current || ours.has(current))) setMount(name, tree);
  }
  for (const [name, tree] of Object.entries(useMachine.getState().mounts)) {
    if (ours.has(tree) && !mounted.some((library) => library.name === name)) setMount(name, null);
  }
}

async function fetchAll(refs: Required<MountRef>[]): Promise<void> {
  const { fetchMounts } = await import('./actions.ts');
  await fetchMounts(refs);
}

function showMissing(missing: MountRef[]): void {
  const list = new Intl.ListFormat('en');
  const remote = missing.flatMap(({ name, url }) => (url ? { name, url } : []));
  const named = missing
    .slice(0, MAX_NAMED)
    .map(({ name, url }) => (url ? `/mnt/${name} from ${hostOf(url)}` : `/mnt/${name}, which is not here`));
  const more = missing.length - named.length;
  const canFetch = remote.length > 0 && more === 0;
  const wanted = list.format(more > 0 ? [...named, `${more} more`] : named);
  showBanner({
    id: BANNER_ID,
    tone: canFetch ? 'info' : 'warning',
    message: `This project uses ${wanted}.${canFetch ? ' Nothing is fetched unless you agree.' : ''}`,
    actions: [
      ...(canFetch ? [{ label: 'Fetch and mount', run: () => fetchAll(remote).catch(notifyError) }] : []),
      { label: 'Show mounts', run: () => openPanel('mounts') },
    ],
  });
}

function mentionMissing(): void {
  const libraries = useLibraries.getState();
  const { missing } = resolveMounts(libraries, getProject().mounts);
  if (!libraries.loaded) return;
  if (missing.length === 0) dismissNotice(BANNER_ID);
  const keys = missing.map((ref) => JSON.stringify(ref));
  // A banner that is still up must stop offering to fetch what the project has done without.
  const isShown = useNotices.getState().banners.some(({ id }) => id === BANNER_ID);
  if (!isShown && keys.every((key) => mentioned.has(key))) return;
  mentioned = new Set(keys);
  showMissing(missing);
}

export function followLibraries(): void {
  const update = () => {
    applyMounts();
    mentionMissing();
  };
  useLibraries.subscribe(update);
  useWorkspace.subscribe((state, previous) => {
    const opened = state.generation !== previous.generation;
    if (opened) mentioned.clear();
    if (opened || state.project.mounts !== previous.project.mounts) update();
  });
  // A workshop that closes uncovers the library whose name it took.
  useMachine.subscribe((state, previous) => state.mounts !== previous.mounts && queueMicrotask(applyMounts));
}
