// Finds workshops. Each one that is opened is kept in the browser, so that it opens again with no network.
import * as z from 'zod/mini';
import { toText } from '../../../../base/bytes.ts';
import { type DownloadOptions, download } from '../../../../base/download.ts';
import { InputError } from '../../../../base/errors.ts';
import { downloadArchiveBytes } from '../../../../files/download-archive.ts';
import { formatAddress, type Source } from '../../../../workshop/address.ts';
import { unpackWorkshop } from '../../../../workshop/pack.ts';
import {
  SITE_INDEX_PATH,
  type SiteWorkshop,
  siteIndex,
  summarySchema,
} from '../../../../workshop/site-index.ts';
import { summarize, type Workshop, type WorkshopSummary } from '../../../../workshop/workshop.ts';
import { baseUrl } from '../../../services/machine/sandbox.ts';
import { notify } from '../../../services/notices/store.ts';
import { openStore } from '../../../services/storage/store.ts';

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
});

type Kept = z.output<typeof keptSchema>;

export interface ListedWorkshop {
  source: Source;
  summary: WorkshopSummary;
  /** Only this browser's copy is left, or there never was another. */
  removable: boolean;
}

const keptWorkshops = openStore('workshops');
const indexUrl = new URL(SITE_INDEX_PATH, baseUrl);

/** Going from step to step must not load the workshop again. */
let latest: { key: string; file?: string; workshop: Workshop } | undefined;

const keyOf = (source: Source) => formatAddress({ source });

async function readKept(source: Source): Promise<Kept | undefined> {
  return keptSchema.safeParse(await keptWorkshops.get(keyOf(source))).data;
}

export async function isKept(source: Source): Promise<boolean> {
  return latest?.key === keyOf(source) || (await readKept(source)) !== undefined;
}

export async function keep(
  source: Source,
  workshop: Workshop,
  pack: Uint8Array,
  file?: string,
): Promise<void> {
  latest = { key: keyOf(source), file, workshop };
  await keptWorkshops.set(latest.key, { version: 1, source, summary: summarize(workshop), file, pack });
}

export async function forget(source: Source): Promise<void> {
  if (latest?.key === keyOf(source)) latest = undefined;
  await keptWorkshops.delete(keyOf(source));
}

async function listSite(options?: DownloadOptions): Promise<SiteWorkshop[]> {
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
    keptWorkshops.entries(),
  ]);
  const published = site.map(
    (summary): ListedWorkshop => ({ source: { kind: 'site', id: summary.id }, summary, removable: false }),
  );
  const others = stored
    .flatMap(([, value]) => keptSchema.safeParse(value).data ?? [])
    .filter(({ source }) => !published.some((item) => keyOf(item.source) === keyOf(source)))
    .map(({ source, summary }) => ({ source, summary, removable: true }));
  return [...published, ...others];
}

export async function findInSite(id: string, options?: DownloadOptions): Promise<SiteWorkshop> {
  const listing = (await listSite(options)).find((other) => other.id === id);
  if (!listing) throw new InputError(`This site has no workshop called "${id}".`);
  return listing;
}

async function fetchPack(
  source: Source,
  url: string,
  file?: string,
  options?: DownloadOptions,
): Promise<Workshop> {
  const pack = await downloadArchiveBytes(url, options);
  const workshop = await unpackWorkshop(pack, 'The workshop');
  await keep(source, workshop, pack, file);
  return workshop;
}

/** The edition that the site lists, fetched only if it is not the one at hand. */
export async function loadListed({ id, file }: SiteWorkshop, options?: DownloadOptions): Promise<Workshop> {
  if (latest?.file === file) return latest.workshop;
  const source: Source = { kind: 'site', id };
  const kept = await readKept(source);
  if (kept?.file === file) return openKept(kept);
  // The file is named by its content, so a cached copy is good.
  return fetchPack(source, new URL(file, indexUrl).href, file, { ...options, cache: 'default' });
}

async function openKept({ source, file, pack }: Kept): Promise<Workshop> {
  const workshop = await unpackWorkshop(pack, 'The saved workshop');
  latest = { key: keyOf(source), file, workshop };
  return workshop;
}

/** A URL on another host is fetched at once, so ask the visitor first. */
export async function loadWorkshop(source: Source, options: DownloadOptions = {}): Promise<Workshop> {
  if (latest?.key === keyOf(source)) return latest.workshop;
  const kept = await readKept(source);
  if (source.kind === 'file') {
    if (kept) return openKept(kept);
    throw new InputError(
      `The workshop "${source.id}" came from a file. Drop that file on this page to open it.`,
    );
  }
  const stallMs = kept && MAX_SILENCE_MS;
  try {
    if (source.kind === 'url') return await fetchPack(source, source.url, undefined, { ...options, stallMs });
    const listing = await findInSite(source.id, { signal: options.signal, stallMs });
    return await loadListed(listing, { ...options, stallMs });
  } catch (error) {
    if (!kept || options.signal?.aborted) throw error;
    notify('The workshop could not be fetched, so this is the copy from your last visit.');
    return openKept(kept);
  }
}
