import { downloadArchive } from '../../../files/download-archive.ts';
import { treeSize } from '../../../files/tree.ts';
import type { FileTree } from '../../../files/types.ts';
import type { MountRef } from '../../../project/project.ts';
import { formatBytes } from '../../ui/index.ts';
import { openPanel } from '../layout/layout.ts';
import { announce, dismissNotice, notify, notifyError, showBanner } from '../notices/store.ts';
import { getProject, updateProject, useWorkspace } from '../workspace/store.ts';
import { deleteOwnLibrary, saveFetched, saveOwnLibrary } from './saved.ts';
import { hostOf, type Library, useLibraries } from './store.ts';

export function describeSize(tree: FileTree): string {
  const { files, bytes } = treeSize(tree);
  return `${files === 1 ? '1 file' : `${files.toLocaleString('en')} files`}, ${formatBytes(bytes)}`;
}

/** Makes the open project stop asking for a mount, or ask for another in its place. */
export function setProjectMount(name: string, ref?: MountRef): void {
  const { mounts } = getProject();
  const others = mounts.filter((other) => other.name !== name);
  if (ref || others.length < mounts.length) updateProject({ mounts: ref ? [...others, ref] : others });
}

/** `remark` is added to the message that confirms it. */
export async function addLibrary(library: Omit<Library, 'source'>, remark = ''): Promise<void> {
  const { name, url, tree } = library;
  const replaced = useLibraries.getState().own.find((other) => other.name === name);
  await saveOwnLibrary(library);
  // What the project had under this name would hide the new library.
  if (url || getProject().mounts.some((ref) => ref.name === name && ref.url))
    setProjectMount(name, { name, url });
  openPanel('mounts');
  notify(`${replaced ? 'Replaced' : 'Mounted'} /mnt/${name}: ${describeSize(tree)}. ${remark}`.trim(), {
    tone: 'success',
    actions: replaced && [{ label: 'Undo', run: () => addLibrary(replaced) }],
  });
}

export async function removeLibrary(library: Library): Promise<void> {
  const { name, source, url } = library;
  const { generation } = useWorkspace.getState();
  setProjectMount(name);
  if (source === 'own') await deleteOwnLibrary(name);
  const undo = () => {
    if (source === 'own') void addLibrary(library);
    else if (useWorkspace.getState().generation === generation) setProjectMount(name, { name, url });
    else notifyError(`/mnt/${name} belongs to another project.`);
  };
  notify(`Removed /mnt/${name}.`, { actions: [{ label: 'Undo', run: undo }] });
}

export async function renameLibrary(library: Library, name: string): Promise<void> {
  if (name === library.name) return;
  await saveOwnLibrary({ ...library, name });
  if (getProject().mounts.some((ref) => ref.name === library.name)) {
    setProjectMount(library.name);
    setProjectMount(name, { name, url: library.url });
  }
  await deleteOwnLibrary(library.name);
  announce(`Renamed to /mnt/${name}.`);
}

/** Call it only on a click that named the host. */
export async function fetchMount(name: string, url: string, cancel = new AbortController()): Promise<void> {
  const id = `fetch ${url}`;
  const actions = [{ label: 'Cancel', run: () => cancel.abort() }];
  showBanner({ id, message: `Fetching /mnt/${name} from ${hostOf(url)}…`, actions, required: true });
  try {
    const tree = await downloadArchive(url, { signal: cancel.signal });
    cancel.signal.throwIfAborted();
    const own = useLibraries.getState().own.some((library) => library.name === name && library.url === url);
    await (own ? saveOwnLibrary({ name, url, tree }) : saveFetched(url, tree));
    notify(`Mounted /mnt/${name}: ${describeSize(tree)}.`, { tone: 'success' });
  } catch (error) {
    if (!cancel.signal.aborted) notifyError(error);
  } finally {
    dismissNotice(id);
  }
}

/** One after another. Cancel stops them all. */
export async function fetchMounts(refs: Required<MountRef>[]): Promise<void> {
  const cancel = new AbortController();
  for (const { name, url } of refs) if (!cancel.signal.aborted) await fetchMount(name, url, cancel);
}
