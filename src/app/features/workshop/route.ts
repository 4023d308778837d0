import { maxArchiveBytes } from '../../../files/archive.ts';
import { MOUNT_LIMIT, tooManyBytes } from '../../../files/limits.ts';
import type { FileTree } from '../../../files/types.ts';
import { describeHosts } from '../../../remote/hosts.ts';
import { type Address, formatAddress, parseAddress, type Source } from '../../../workshop/address.ts';
import { packWorkshop } from '../../../workshop/pack.ts';
import { readBytes } from '../../services/disk/read-folder.ts';
import { openPanel } from '../../services/layout/layout.ts';
import { askToFetch, withDownloadBanner } from '../../services/notices/downloads.ts';
import { dismissNotice, notify } from '../../services/notices/store.ts';
import { navigate, type RouteRequest } from '../../services/projects/router.ts';
import { identify } from './model/identity.ts';
import { enter, loadProgressToEnter } from './model/place.ts';
import { type Edition, isKept, keep, loadWorkshop, readEdition } from './model/sources.ts';
import { type Place, useWorkshop, WORKSHOP_PANEL } from './model/store.ts';
import { followEdits } from './teach/live.ts';

const CONSENT_BANNER = 'workshop-consent';

/** What has just been fetched or dropped, on its way to the route. */
let arrival: { source: Source; edition: Edition } | undefined;

const isSameSource = (a: Source, b: Source) => formatAddress({ source: a }) === formatAddress({ source: b });

/** Goes to the address, and shows this edition without loading it again. */
export function openEdition(address: Address, edition: Edition, { replace = false } = {}): Promise<void> {
  arrival = { source: address.source, edition };
  return navigate(formatAddress(address), { replace });
}

function loadWithBanner(source: Source, signal: AbortSignal): Promise<Edition> {
  const what = source.kind === 'url' ? `the workshop from ${new URL(source.url).host}` : 'the workshop';
  return withDownloadBanner(what, (options) => loadWorkshop(source, options), signal);
}

/** Resolves to whether it had to ask. If the visitor agrees, the route is followed again. */
async function askBeforeFetching(address: Address, signal: AbortSignal): Promise<boolean> {
  const { source } = address;
  if (source.kind !== 'url') return false;
  const { origin } = new URL(source.url);
  if (origin === location.origin || (await isKept(source))) return false;
  signal.throwIfAborted();
  signal.addEventListener('abort', () => dismissNotice(CONSENT_BANNER));
  const open = async () => {
    const edition = await loadWithBanner(source, signal);
    if (!signal.aborted) await openEdition(address, edition, { replace: true });
  };
  askToFetch({
    id: CONSENT_BANNER,
    message: `This link opens a workshop from ${describeHosts(source.url)}.`,
    label: 'Fetch and open',
    fetch: open,
  });
  return true;
}

/** Going from step to step keeps the open edition. Coming from anywhere else asks for the newest. */
async function findEdition(source: Source, signal: AbortSignal): Promise<Omit<Place, 'step'>> {
  const arrived = arrival && isSameSource(arrival.source, source) ? arrival.edition : undefined;
  arrival = undefined;
  const { place } = useWorkshop.getState();
  if (!arrived && place && isSameSource(place.source, source)) return place;
  const edition = arrived ?? (await loadWithBanner(source, signal));
  return {
    ...edition,
    source,
    progressId: source.kind === 'file' ? source.id : await identify(source, edition),
  };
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
  const found = await findEdition(source, signal);
  const { workshop, progressId } = found;
  const saved = await loadProgressToEnter(progressId);
  signal.throwIfAborted();

  const named = workshop.steps.find(({ id }) => id === stepId);
  if (stepId && !named) notify(`This workshop has no step called "${stepId}".`, { tone: 'warning' });
  const { place } = useWorkshop.getState();
  const current = place?.progressId === progressId ? place.step.id : undefined;
  const step =
    named ??
    workshop.steps.find(({ id }) => id === current) ??
    workshop.steps.find(({ id }) => !saved.progress.get(id)?.passed) ??
    workshop.steps[0];
  enter({ ...found, step }, named ? 'step' : 'overview', saved);
  openPanel(WORKSHOP_PANEL);
  if (source.kind === 'site') void followEdits(source.id, signal);
}

async function openBrought(pack: Uint8Array, name: string): Promise<void> {
  const edition = await readEdition(pack, name);
  const source: Source = {
    kind: 'file',
    id: await identify({ kind: 'file', id: edition.workshop.id }, edition),
  };
  await keep(source, edition, pack);
  await openEdition({ source }, edition);
}

export async function openPacks(files: File[]): Promise<void> {
  for (const file of files) {
    if (file.size > maxArchiveBytes(MOUNT_LIMIT)) throw tooManyBytes(file.name, MOUNT_LIMIT);
    await openBrought(await readBytes(file), file.name);
  }
}

/** With `from`, the folder was fetched, and its link is one that others can open. */
export async function openFolder(tree: FileTree, from?: { url: string; replace?: boolean }): Promise<void> {
  const pack = packWorkshop(tree);
  if (!from) return openBrought(pack, 'The workshop');
  const source: Source = { kind: 'url', url: new URL(from.url).href };
  const edition = await readEdition(pack, 'The workshop');
  await keep(source, edition, pack);
  await openEdition({ source }, edition, from);
}
