import { maxArchiveBytes } from '../../../files/archive.ts';
import { MOUNT_LIMIT, tooManyBytes } from '../../../files/limits.ts';
import type { FileTree } from '../../../files/types.ts';
import { type Address, formatAddress, parseAddress, type Source } from '../../../workshop/address.ts';
import { parseWorkshop } from '../../../workshop/format/parse-workshop.ts';
import { packWorkshop, unpackWorkshop } from '../../../workshop/pack.ts';
import type { Workshop } from '../../../workshop/workshop.ts';
import { readBytes } from '../../services/disk/read-folder.ts';
import { openPanel } from '../../services/layout/layout.ts';
import { askToFetch, withDownloadBanner } from '../../services/notices/downloads.ts';
import { dismissNotice, notify } from '../../services/notices/store.ts';
import { navigate, type RouteRequest } from '../../services/projects/router.ts';
import { enter } from './model/place.ts';
import { loadProgress } from './model/saved.ts';
import { isKept, keep, loadWorkshop } from './model/sources.ts';
import { useWorkshop, WORKSHOP_PANEL } from './model/store.ts';
import { followEdits } from './teach/live.ts';

const CONSENT_BANNER = 'workshop-consent';

function loadWithBanner(source: Source, signal: AbortSignal): Promise<Workshop> {
  const what = source.kind === 'url' ? `the workshop from ${new URL(source.url).host}` : 'the workshop';
  return withDownloadBanner(what, (options) => loadWorkshop(source, options), signal);
}

/** Resolves to whether it had to ask. If the visitor agrees, the route is followed again. */
async function askBeforeFetching(address: Address, signal: AbortSignal): Promise<boolean> {
  const { source } = address;
  if (source.kind !== 'url') return false;
  const { origin, host } = new URL(source.url);
  if (origin === location.origin || (await isKept(source))) return false;
  signal.throwIfAborted();
  signal.addEventListener('abort', () => dismissNotice(CONSENT_BANNER));
  const open = async () => {
    await loadWithBanner(source, signal);
    if (!signal.aborted) await navigate(formatAddress(address), { replace: true });
  };
  askToFetch({
    id: CONSENT_BANNER,
    message: `This link opens a workshop from ${host}.`,
    label: 'Fetch and open',
    fetch: open,
  });
  return true;
}

export async function followRoute(kind: Source['kind'], request: RouteRequest): Promise<undefined> {
  const { path, rawPath, signal } = request;
  if (path === '') {
    useWorkshop.setState({ page: 'list' });
    openPanel(WORKSHOP_PANEL);
    return;
  }
  const address = parseAddress(kind, rawPath);
  if (await askBeforeFetching(address, signal)) return;
  const { source, stepId } = address;
  const workshop = await loadWithBanner(source, signal);
  const progress = await loadProgress(workshop.id);
  signal.throwIfAborted();

  const named = workshop.steps.find(({ id }) => id === stepId);
  if (stepId && !named) notify(`This workshop has no step called "${stepId}".`, { tone: 'warning' });
  const { place } = useWorkshop.getState();
  const current = place?.workshop.id === workshop.id ? place.step.id : undefined;
  const step =
    named ??
    workshop.steps.find(({ id }) => id === current) ??
    workshop.steps.find(({ id }) => !progress.get(id)?.passed) ??
    workshop.steps[0];
  enter({ source, workshop, step }, named ? 'step' : 'overview', progress);
  openPanel(WORKSHOP_PANEL);
  if (source.kind === 'site') void followEdits(source.id, signal);
}

async function openBrought(workshop: Workshop, pack: Uint8Array): Promise<void> {
  const source: Source = { kind: 'file', id: workshop.id };
  await keep(source, workshop, pack);
  await navigate(formatAddress({ source }));
}

export async function openPacks(files: File[]): Promise<void> {
  for (const file of files) {
    if (file.size > maxArchiveBytes(MOUNT_LIMIT)) throw tooManyBytes(file.name, MOUNT_LIMIT);
    const pack = await readBytes(file);
    await openBrought(await unpackWorkshop(pack, file.name), pack);
  }
}

export function openFolder(tree: FileTree): Promise<void> {
  return openBrought(parseWorkshop(tree), packWorkshop(tree));
}
