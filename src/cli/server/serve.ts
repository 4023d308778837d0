import { debianArchive, hostOf } from '../../debian/repositories.ts';
import { listShells } from '../../sandbox/node/index.ts';
import { isLoopback } from '../../site/paths.ts';
import type { SiteOptions } from '../options.ts';
import type { ArchiveOptions } from '../shells/archive.ts';
import { Installer } from '../shells/installer.ts';
import { offerOldBash } from '../shells/offer.ts';
import { openSite } from '../site.ts';
import { handleAddShell } from './add-shell.ts';
import { handleRequests } from './handler.ts';
import { listen, urlsOf } from './listen.ts';

export interface ServeOptions extends SiteOptions {
  port: number;
  host: string;
}

async function addForPage(id: string, options: ArchiveOptions): Promise<void> {
  // Another tab, or the command, may have added it.
  if ((await listShells()).some((shell) => shell.id === id)) return;
  const installer = new Installer();
  const version = await installer.addFromArchive(id, options).finally(() => installer.close());
  console.log(`Added bash ${version} as ${id}.`);
}

export async function serve({ port, host, ...additions }: ServeOptions): Promise<void> {
  const site = await openSite(additions, { live: true });
  const isPrivate = isLoopback(host) && Boolean(additions.mount ?? additions.workshop);
  const files = handleRequests(site, { isPrivate });
  const handler = isLoopback(host)
    ? handleAddShell({ archive: hostOf(debianArchive()), add: addForPage }, files)
    : files;
  // A port that is taken is reported before anything is asked or fetched.
  const server = await listen(handler, { port, host });
  await offerOldBash().catch((error: unknown) => {
    server.close();
    throw error;
  });
  for (const url of urlsOf(server)) {
    console.log(`Bashlab is at ${url}`);
    for (const fragment of site.workshopFragments) console.log(`The workshop is at ${url}#${fragment}`);
  }
}
