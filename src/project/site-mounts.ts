import * as z from 'zod/mini';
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

/** The mounts of the site at `baseUrl`. Fetch each with `downloadArchive`. */
export async function listSiteMounts(baseUrl: string | URL): Promise<SiteMount[]> {
  const indexUrl = new URL('mounts/index.json', baseUrl);
  const response = await fetch(indexUrl).catch(() => undefined);
  if (response?.status === 404) return [];
  const index = siteMountsIndex.safeParse(await response?.json().catch(() => undefined));
  if (!index.success)
    throw new InputError("The list of this site's libraries (mounts/index.json) cannot be read.");
  return index.data.mounts.map(({ name, file }) => ({ name, url: new URL(file, indexUrl).href }));
}
