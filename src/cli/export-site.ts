import { formatBytes } from '../base/bytes.ts';
import { messageOf } from '../base/errors.ts';
import { listShells } from '../sandbox/node/index.ts';
import { embedOnly } from '../site/node/embed-only.ts';
import { writeSite } from '../site/node/write-site.ts';
import { listVersions } from '../site/old-bash.ts';
import type { SiteOptions } from './options.ts';
import { addShells } from './shells/add.ts';
import { estimateDownload, missingVersions } from './shells/archive.ts';
import { openSite } from './site.ts';

export interface ExportOptions extends SiteOptions {
  allBash?: boolean;
  embedOnly?: boolean;
}

export async function exportSite(target: string, { allBash, ...additions }: ExportOptions): Promise<void> {
  if (allBash) {
    await addShells([], { allBash }).catch((cause: unknown) => {
      throw new Error(`${messageOf(cause)}\nNothing was written to ${target}.`, { cause });
    });
  }
  const site = await openSite(additions, { live: false, target });
  const { files, bytes } = await writeSite(additions.embedOnly ? await embedOnly(site) : site, target);
  console.log(`Wrote ${files} files (${formatBytes(bytes)}) to ${target}`);
  const missing = missingVersions(await listShells());
  if (missing.length === 0) return;
  console.error(
    `bashlab: The site lacks bash ${listVersions(missing)}. --all-bash fetches what it lacks from Debian's archive (${estimateDownload(missing)}).`,
  );
}
