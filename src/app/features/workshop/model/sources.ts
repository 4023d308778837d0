// Finds workshops. Each one that is opened is kept in the browser, so that it opens again with no network.
import * as z from 'zod/mini';
import { toText } from '../../../../base/bytes.ts';
import { type DownloadOptions, download } from '../../../../base/download.ts';
import { InputError, messageOf } from '../../../../base/errors.ts';
import { downloadArchiveBytes } from '../../../../files/download-archive.ts';
import { isPinned } from '../../../../remote/address.ts';
import { fetchFolder } from '../../../../remote/fetch.ts';
import { isGitHubUrl } from '../../../../remote/hosts.ts';
import { formatAddress, type Source } from '../../../../workshop/address.ts';
import { fingerprint } from '../../../../workshop/fingerprint.ts';
import { packWorkshop, unpackWorkshop } from '../../../../workshop/pack.ts';
import {
  SITE_INDEX_PATH,
  type SiteWorkshop,
  siteIndex,
  summarySchema,
} from '../../../../workshop/site-index.ts';
import { summarize, type Workshop, type WorkshopSummary } from '../../../../workshop/workshop.ts';
import { baseUrl } from '../../../services/machine/sandbox.ts';
import { askForMirror } from '../../../services/notices/mirror.ts';
import { notify } from '../../../services/notices/store.ts';
import { openStore } from '../../../services/storage/store.ts';
import { formatTime } from '../../../ui/index.ts';

/** A failing network often hangs instead of refusing. With a copy at hand, a longer silence is not worth it. */
const MAX_SILENCE_MS = 4000;

const keptSchema = z.object({
  version: z.literal(1),
  source: z.union([
    z.object({ kind: z.enum(['site', 'file']), id: z.string() }),
    z.object({ kind: z.literal('url'), url: z.string() }),
  ]),
  summary: summarySchema,
  /** The pack's name in the site, which changes with its content. */
  file: z.optional(z.string()),
  pack: z.instanceof(Uint8Array),
  savedAt: z.optional(z.number()),
});

type Kept = z.output<typeof keptSchema>;

/** A workshop as it was at one time. */
export interface Edition {
  workshop: Workshop;
  /** Of its pack. */
  fingerprint: string;
  /** The pack's name, if it came from the site. */
  file?: string;
}

export interface ListedWorkshop {
  source: Source;
  summary: WorkshopSummary;
  /** Only this browser's copy is left, or there never was another. */
  removable: boolean;
}

const keptWorkshops = openStore('workshops');
const indexUrl = new URL(SITE_INDEX_PATH, baseUrl);

const keyOf = (source: Source) => formatAddress({ source });

async function readKept(source: Source): Promise<Kept | undefined> {
  return keptSchema.safeParse(await keptWorkshops.get(keyOf(source))).data;
}

export async function isKept(source: Source): Promise<boolean> {
  return (await readKept(source)) !== undefined;
}

async function listKept(): Promise<Kept[]> {
  return (await keptWorkshops.entries()).flatMap(([, value]) => keptSchema.safeParse(value).data ?? []);
}

/** Those that have this id, wherever they came from. */
export async function listKeptEditions(
  id: string,
): Promise<{ source: Source; title: string; fingerprint: string }[]> {
  return (await listKept())
    .filter(({ summary }) => summary.id === id)
    .map(({ source, summary, pack }) => ({ source, title: summary.title, fingerprint: fingerprint(pack) }));
}

export async function keep(source: Source, { workshop, file }: Edition, pack: Uint8Array): Promise<void> {
  const kept = { version: 1, source, summary: summarize(workshop), file, pack, savedAt: Date.now() };
  await keptWorkshops.set(keyOf(source), kept);
}

export async function forget(source: Source): Promise<void> {
  await keptWorkshops.delete(keyOf(source));
}

export function onKeptByOtherTabs(listener: () => void, signal: AbortSignal): void {
  keptWorkshops.subscribe((_key, by) => by === 'another-tab' && listener(), signal);
}

/** `name` is what messages call the pack. */
export async function readEdition(pack: Uint8Array, name: string, file?: string): Promise<Edition> {
  return { workshop: await unpackWorkshop(pack, name), fingerprint: fingerprint(pack), file };
}

export async function listSite(options?: DownloadOptions): Promise<SiteWorkshop[]> {
  const name = "the site's list of workshops";
  const bytes = await download(indexUrl, { ...options, name });
  try {
    return siteIndex.parse(JSON.parse(toText(bytes))).workshops;
  } catch (cause) {
    throw new InputError(`Could not read ${name}: it is damaged, or from a newer Bashlab.`, { cause });
  }
}

export async function listWorkshops(): Promise<ListedWorkshop[]> {
  const [site, stored] = await Promise.all([
    listSite({ stallMs: MAX_SILENCE_MS }).catch(() => []),
    listKept(),
  ]);
  const published = site.map(
    (summary): ListedWorkshop => ({ source: { kind: 'site', id: summary.id }, summary, removable: false }),
  );
  const others = stored
    .filter(({ source }) => !published.some((item) => keyOf(item.source) === keyOf(source)))
    .map(({ source, summary }) => ({ source, summary, removable: true }));
  return [...published, ...others];
}

async function findInSite(id: string, options?: DownloadOptions): Promise<SiteWorkshop> {
  const listing = (await listSite(options)).find((other) => other.id === id);
  if (!listing) throw new InputError(`This site has no workshop called "${id}".`);
  return listing;
}

async function fetchPack(
  source: Source,
  url: string,
  file?: string,
  options?: DownloadOptions,
): Promise<Edition> {
  const pack = isGitHubUrl(url)
    ? packWorkshop((await fetchFolder(url, { ...options, mayUseMirror: askForMirror })).tree)
    : await downloadArchiveBytes(url, options);
  const edition = await readEdition(pack, 'The workshop', file);
  await keep(source, edition, pack);
  return edition;
}

/** The edition that the site lists, fetched only if it is not the one that is kept. */
export async function loadListed({ id, file }: SiteWorkshop, options?: DownloadOptions): Promise<Edition> {
  const source: Source = { kind: 'site', id };
  const kept = await readKept(source);
  if (kept?.file === file) return openKept(kept);
  // The file is named by its content, so a cached copy is good.
  return fetchPack(source, new URL(file, indexUrl).href, file, { ...options, cache: 'default' });
}

function openKept({ file, pack }: Kept): Promise<Edition> {
  return readEdition(pack, 'The saved workshop', file);
}

/** Asks the host for its newest edition, so ask the visitor first if that is another site. */
export async function loadWorkshop(source: Source, options: DownloadOptions = {}): Promise<Edition> {
  const kept = await readKept(source);
  if (source.kind === 'file') {
    if (kept) return openKept(kept);
    throw new InputError(
      `The workshop "${source.id}" came from a file. Drop that file on this page to open it.`,
    );
  }
  // A commit never changes, and a class shares its few requests to GitHub.
  if (kept && source.kind === 'url' && isPinned(source.url)) return openKept(kept);
  const stallMs = kept && MAX_SILENCE_MS;
  try {
    if (source.kind === 'url') return await fetchPack(source, source.url, undefined, { ...options, stallMs });
    const listing = await findInSite(source.id, { signal: options.signal, stallMs });
    return await loadListed(listing, { ...options, stallMs });
  } catch (error) {
    if (!kept || options.signal?.aborted) throw error;
    const when = kept.savedAt ? `, fetched on ${formatTime(kept.savedAt)}` : '';
    notify(`This workshop is the copy from your last visit${when}. ${messageOf(error)}`, { tone: 'warning' });
    return openKept(kept);
  }
}
