import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { openWorkshopsFolder } from './site-folder.ts';

/** It leads the list, since the others assume it. */
const FOR_BEGINNERS = 'bash-from-the-start';

const CONTENT = 'content/workshops';

function openShipped(root: string, live: boolean) {
  const folders = readdirSync(join(root, CONTENT), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(root, CONTENT, name));
  const rank = (folder: string) => Number(!folder.endsWith(FOR_BEGINNERS));
  return openWorkshopsFolder(
    folders.sort().sort((a, b) => rank(a) - rank(b)),
    { live },
  );
}

/** Packs the project's own workshops into the site, just as `bashlab export --workshop` packs a teacher's. */
export function shippedWorkshops(): Plugin {
  let root = '';
  return {
    name: 'shipped-workshops',
    configResolved(config) {
      root = config.root;
    },
    async configureServer(server) {
      const folder = await openShipped(root, true);
      server.middlewares.use('/workshops', async (request, response, next) => {
        const bytes = await folder.read(request.url?.slice(1) ?? '');
        if (bytes) response.end(bytes);
        else next();
      });
    },
    async generateBundle() {
      const folder = await openShipped(root, false);
      for (const name of folder.list()) {
        const source = await folder.read(name);
        if (source) this.emitFile({ type: 'asset', fileName: `workshops/${name}`, source });
      }
    },
  };
}
