import * as z from 'zod/mini';
import { toText } from '../base/bytes.ts';
import { downloadIfPresent } from '../base/download.ts';
import { InputError } from '../base/errors.ts';
import { isMountName } from '../files/paths.ts';

/** `mounts/index.json` lists what `--mount` published with the site. Each `file` is a zip beside it. */
const siteMountsIndex = z.object({
  version: z.literal(1),
  mounts: z.array(
    z.object({
      name: z.string().check(z.refine(isMountName)),
      file: z.string().check(z.regex(/^\w+\.zip$/)),
    }),
  ),
});

export type SiteMountsIndex = z.infer<typeof siteMountsIndex>;

export interface SiteMount {
  name: string;
  url: string;
}

const INDEX_NAME = "the list of this site's mounts (mounts/index.json)";

/** The mounts of the site at `baseUrl`. Fetch each with `downloadArchive`. */
export async function listSiteMounts(baseUrl: string | URL, signal?: AbortSignal): Promise<SiteMount[]> {
  const indexUrl = new URL('mounts/index.json', baseUrl);
  const bytes = await downloadIfPresent(indexUrl, { name: INDEX_NAME, signal });
  if (!bytes) return [];
  try {
    const { mounts } = siteMountsIndex.parse(JSON.parse(toText(bytes)));
    return mounts.map(({ name, file }) => ({ name, url: new URL(file, indexUrl).href }));
  } catch (cause) {
    throw new InputError(`Could not read ${INDEX_NAME}: it is damaged, or from a newer Bashlab.`, { cause });
  }
}
