import { toBytes, toText } from '../../base/bytes.ts';
import type { Folder } from './folder.ts';

const PLAYGROUND_ONLY = /^(assets\/|workshops\/|icon-|app\.webmanifest$|service-worker\.js$)/;

/** The assets that embed.html leads to. Each has a hash in its name, so to find the name is to find a use. */
async function findUsedAssets(site: Folder): Promise<Set<string>> {
  const assets = site.list().filter((path) => path.startsWith('assets/'));
  const used = new Set(['embed.html']);
  for (const path of used) {
    const bytes = /\.(html|js|css)$/.test(path) && (await site.read(path));
    const text = bytes ? toText(bytes) : '';
    for (const asset of assets) if (text.includes(asset.slice('assets/'.length))) used.add(asset);
  }
  return used;
}

/** The site without the playground. Its blocks do not offer one, and a link to one shows the script as a block. */
export async function embedOnly(site: Folder): Promise<Folder> {
  const used = await findUsedAssets(site);
  return {
    list: () => site.list().filter((path) => used.has(path) || !PLAYGROUND_ONLY.test(path)),
    async read(path) {
      const bytes = await site.read(path === 'index.html' ? 'embed.html' : path);
      if (!bytes || path !== 'embed.js') return bytes;
      return toBytes(`"use strict";globalThis.bashlabEmbedOnly=true;${toText(bytes)}`);
    },
  };
}
