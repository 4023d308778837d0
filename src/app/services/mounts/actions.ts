import { downloadArchive } from '../../../files/download-archive.ts';
import { treeSize } from '../../../files/tree.ts';
import type { FileTree } from '../../../files/types.ts';
import type { MountRef } from '../../../project/project.ts';
import { formatBytes } from '../../ui/index.ts';
import { openPanel } from '../layout/layout.ts';
import { CancelledError, withDownloadBanner } from '../notices/downloads.ts';
import { announce, notify, notifyError } from '../notices/store.ts';
import { getOpenProject, getProject, updateProject } from '../workspace/store.ts';
import { deleteBrowserMount, saveBrowserMount, saveFetched } from './saved.ts';
import { hostOf, type Mount, useMountLayers } from './store.ts';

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
export async function addMount(mount: Omit<Mount, 'layer'>, remark = ''): Promise<void> {
  const { name, url, tree } = mount;
  const replaced = useMountLayers.getState().browser.find((other) => other.name === name);
  await saveBrowserMount(mount);
  // What the project had under this name would hide the new mount.
  if (url || getProject().mounts.some((ref) => ref.name === name && ref.url))
    setProjectMount(name, { name, url });
  openPanel('mounts');
  notify(`${replaced ? 'Replaced' : 'Mounted'} /mnt/${name}: ${describeSize(tree)}. ${remark}`.trim(), {
    tone: 'success',
    actions: replaced && [{ label: 'Undo', run: () => addMount(replaced) }],
  });
}

export async function removeMount(mount: Mount): Promise<void> {
  const { name, layer, url } = mount;
  const { signal } = getOpenProject();
  setProjectMount(name);
  if (layer === 'browser') await deleteBrowserMount(name);
  const undo = () => {
    if (layer === 'browser') void addMount(mount);
    else if (!signal.aborted) setProjectMount(name, { name, url });
    else notifyError(`/mnt/${name} belongs to another project.`);
  };
  notify(`Removed /mnt/${name}.`, { actions: [{ label: 'Undo', run: undo }] });
}

export async function renameMount(mount: Mount, name: string): Promise<void> {
  if (name === mount.name) return;
  await saveBrowserMount({ ...mount, name });
  if (getProject().mounts.some((ref) => ref.name === mount.name)) {
    setProjectMount(mount.name);
    setProjectMount(name, { name, url: mount.url });
  }
  await deleteBrowserMount(mount.name);
  announce(`Renamed to /mnt/${name}.`);
}

async function downloadMount(name: string, url: string): Promise<void> {
  const what = `/mnt/${name} from ${hostOf(url)}`;
  const tree = await withDownloadBanner(what, (options) => downloadArchive(url, options));
  const isSaved = useMountLayers.getState().browser.some((mount) => mount.name === name && mount.url === url);
  await (isSaved ? saveBrowserMount({ name, url, tree }) : saveFetched(url, tree));
  notify(`Mounted /mnt/${name}: ${describeSize(tree)}.`, { tone: 'success' });
}

/** Call it only on a click that named the host. */
export function fetchMount(name: string, url: string): Promise<void> {
  return fetchMounts([{ name, url }]);
}

/** Fetches one after another. A failure does not stop the rest, but Cancel does. */
export async function fetchMounts(refs: Required<MountRef>[]): Promise<void> {
  for (const { name, url } of refs) {
    try {
      await downloadMount(name, url);
    } catch (error) {
      if (error instanceof CancelledError) return;
      notifyError(error);
    }
  }
}
