import { sameTree, treeSize } from '../../../files/tree.ts';
import type { FileTree } from '../../../files/types.ts';
import type { MountRef } from '../../../project/project.ts';
import { fetchFolder } from '../../../remote/fetch.ts';
import { formatBytes } from '../../ui/index.ts';
import { openPanel } from '../layout/layout.ts';
import { askToChoose } from '../notices/confirm.tsx';
import { CancelledError, withDownloadBanner } from '../notices/downloads.ts';
import { askForMirror } from '../notices/mirror.ts';
import { announce, notify, notifyError } from '../notices/store.ts';
import { getOpenProject, getProject, updateProject } from '../workspace/store.ts';
import { deleteBrowserMount, saveBrowserMount, savedMountsLoaded, saveFetched } from './saved.ts';
import { findBrowserMount, hostOf, type Mount, resolveMounts, useMountLayers } from './store.ts';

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

function findNamesake(name: string): Mount | undefined {
  return findBrowserMount(name) ?? useMountLayers.getState().site.find((other) => other.name === name);
}

/** Two things can share a name, as every `main.zip` does. Gives nothing if the visitor cancels. */
async function chooseName({ name, url, tree }: Omit<Mount, 'layer'>): Promise<string | undefined> {
  const other = findNamesake(name);
  if (!other || (url && url === other.url) || sameTree(tree, other.tree)) return name;
  let number = 2;
  while (findNamesake(`${name}-${number}`)) number++;
  const free = `${name}-${number}`;
  return askToChoose({
    title: `/mnt/${name} is taken`,
    description: `It holds other files (${describeSize(other.tree)}). To keep both, the new ones go to /mnt/${free}.`,
    choices: [
      { answer: name, label: 'Replace', danger: true },
      { answer: free, label: 'Keep both' },
    ],
  });
}

/** Changes to a mount are refused if it is no longer the one that the visitor saw. */
function reportChanged(name: string): void {
  notify(`/mnt/${name} has changed meanwhile, so it was left as it is.`, { tone: 'warning' });
}

/** `remark` is added to the message that confirms it. */
export async function addMount(mount: Omit<Mount, 'layer'>, remark = ''): Promise<void> {
  await savedMountsLoaded();
  const before = useMountLayers.getState().browser;
  const name = await chooseName(mount);
  if (name === undefined) return;
  const replaced = before.find((other) => other.name === name);
  // Another tab may have taken the name meanwhile. Then the question is asked again.
  if (!(await putMount({ ...mount, name }, replaced, remark))) await addMount(mount, remark);
}

async function putMount(mount: Omit<Mount, 'layer'>, replaced?: Mount, remark = ''): Promise<boolean> {
  const { name, url, tree } = mount;
  if (!(await saveBrowserMount(mount, replaced))) return false;
  const added = findBrowserMount(name);
  // What the project had under this name would hide the new mount.
  if (url || getProject().mounts.some((ref) => ref.name === name && ref.url))
    setProjectMount(name, { name, url });
  openPanel('mounts');
  notify(`${replaced ? 'Replaced' : 'Mounted'} /mnt/${name}: ${describeSize(tree)}. ${remark}`.trim(), {
    tone: 'success',
    actions: replaced && [{ label: 'Undo', run: () => restoreMount(replaced, added) }],
  });
  return true;
}

async function restoreMount(mount: Mount, inPlaceOf?: Mount): Promise<void> {
  if (!(await putMount(mount, inPlaceOf))) reportChanged(mount.name);
}

export async function removeMount(mount: Mount): Promise<void> {
  const { name, layer, url } = mount;
  const { signal } = getOpenProject();
  if (layer === 'browser' && !(await deleteBrowserMount(mount))) return reportChanged(name);
  if (!signal.aborted) setProjectMount(name);
  const undo = () => {
    if (layer === 'browser') void restoreMount(mount);
    else if (!signal.aborted) setProjectMount(name, { name, url });
    else notifyError(`/mnt/${name} belongs to another project.`);
  };
  notify(`Removed /mnt/${name}.`, { actions: [{ label: 'Undo', run: undo }] });
}

export async function renameMount(mount: Mount, name: string): Promise<void> {
  if (name === mount.name) return;
  if (findBrowserMount(mount.name)?.savedAt !== mount.savedAt) return reportChanged(mount.name);
  if (!(await saveBrowserMount({ ...mount, name }))) return reportChanged(name);
  if (getProject().mounts.some((ref) => ref.name === mount.name)) {
    setProjectMount(mount.name);
    setProjectMount(name, { name, url: mount.url });
  }
  await deleteBrowserMount(mount);
  announce(`Renamed to /mnt/${name}.`);
}

async function downloadMount(name: string, url: string): Promise<void> {
  const what = `/mnt/${name} from ${hostOf(url)}`;
  const saved = findBrowserMount(name);
  const before = resolveMounts(useMountLayers.getState(), [{ name, url }]).mounted.find(
    (mount) => mount.name === name && mount.url === url,
  );
  const { signal } = getOpenProject();
  const {
    tree,
    notes,
    pinnedUrl = url,
  } = await withDownloadBanner(what, (options) =>
    fetchFolder(url, { ...options, mayUseMirror: askForMirror }),
  );
  if (saved?.url !== url) await saveFetched(pinnedUrl, tree);
  else if (!(await saveBrowserMount({ name, url: pinnedUrl, tree }, saved))) return reportChanged(name);
  // From here on the project names the commit that it got, and so do its links.
  const isNamed = !signal.aborted && getProject().mounts.some((ref) => ref.name === name && ref.url === url);
  if (isNamed && pinnedUrl !== url) setProjectMount(name, { name, url: pinnedUrl });
  const change =
    before && (sameTree(before.tree, tree) ? ' Nothing has changed.' : ' Its files have changed.');
  notify([`Mounted /mnt/${name}: ${describeSize(tree)}.${change ?? ''}`, ...notes].join(' '), {
    tone: 'success',
  });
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
