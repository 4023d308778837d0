import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { diskFolder, type Folder } from '../site/node/folder.ts';

export async function openSite(): Promise<Folder> {
  const root = join(import.meta.dirname, '../site');
  if (!existsSync(join(root, 'index.html'))) throw new Error('the site is not built: run `npm run build`');
  return diskFolder(root);
}
