// A repository from jsDelivr, for when GitHub's rate limit has been reached.
import * as z from 'zod/mini';
import { toBytes } from '../base/bytes.ts';
import { DownloadError } from '../base/download.ts';
import { InputError } from '../base/errors.ts';
import { baseName, quotePath } from '../files/paths.ts';
import { asRegularFile } from '../files/tree.ts';
import { encodePath, isCommit, type RepositoryAddress, toGitHubUrl } from './address.ts';
import { askForJson } from './api.ts';
import { MIRROR_HOSTS } from './hosts.ts';
import { entriesUnder, fetchListed, type ListedFile } from './listing.ts';
import { describePlace, fullName, possibleRefs } from './repository.ts';
import type { Fetched, FetchOptions } from './types.ts';

/** Only GitHub can say which branch is the default. */
const USUAL_DEFAULTS = ['HEAD', 'main', 'master'];

interface MirrorEntry {
  name: string;
  size?: number;
  files?: MirrorEntry[];
}

const entryJson: z.ZodMiniType<MirrorEntry> = z.object({
  name: z.string(),
  size: z.optional(z.number()),
  files: z.optional(z.array(z.lazy(() => entryJson))),
});
const listingJson = z.object({ files: z.array(entryJson) });

function flatten(entries: MirrorEntry[], base: string, folder = ''): ListedFile[] {
  return entries.flatMap(({ name, size = 0, files }) => {
    const path = folder + name;
    return files ? flatten(files, base, `${path}/`) : { path, size, source: `${base}/${encodePath(path)}` };
  });
}

async function listRepository(address: RepositoryAddress, options: FetchOptions) {
  const name = fullName(address);
  const guesses = address.ref ? possibleRefs(address) : USUAL_DEFAULTS.map((ref) => ({ ...address, ref }));
  for (const place of guesses) {
    const version = `gh/${name}@${encodeURIComponent(place.ref)}`;
    const url = `https://${MIRROR_HOSTS.listing}/v1/packages/${version}`;
    const listing = await askForJson(url, listingJson, { ...options, name }).catch((error: unknown) => {
      if (!(error instanceof DownloadError && error.status === 403)) throw error;
      throw new InputError(`jsDelivr refused ${name}, as it does any repository over 50 MB.`);
    });
    if (listing) return { place, files: flatten(listing.files, `https://${MIRROR_HOSTS.files}/${version}`) };
  }
  throw new InputError(`jsDelivr cannot find ${name}${address.ref ? ` at ${quotePath(address.ref)}` : ''}.`);
}

export async function fetchFromMirror(address: RepositoryAddress, options: FetchOptions): Promise<Fetched> {
  const { place, files } = await listRepository(address, options);
  const name = baseName(place.path) || place.repo;
  const file = files.find(({ path }) => path === place.path);
  const wanted = file ? [{ ...file, path: name }] : entriesUnder(place.path, files);
  const { tree, notes } = await fetchListed(
    describePlace(place),
    wanted,
    file ? { ...options, onListed: undefined } : options,
  );

  if (!file) notes.push('jsDelivr tells neither modes nor links, so files with a #! line are executable.');
  const isPinned = isCommit(place.ref);
  if (!isPinned)
    notes.push(
      `This is jsDelivr's copy of ${place.ref}: it may be 12 hours old, and its commit is not known.`,
    );
  const found = { name, notes, ...(isPinned && { pinnedUrl: toGitHubUrl(place) }) };
  return file
    ? { ...found, bytes: toBytes(asRegularFile(tree[name] ?? '')?.content ?? '') }
    : { ...found, tree };
}
