import { readdir, readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FileTree } from '../../files/types.ts';
import { SandboxUsageError } from '../errors.ts';
import type { Platform, SiteReader } from '../guest/platform.ts';
import type { SandboxOptions } from '../types.ts';
import { addedShellsFolder, ownSiteFolder, packageRoot } from './folders.ts';
import { diskSite } from './site.ts';
import { startWorker } from './start-worker.ts';

async function readLibrary(): Promise<FileTree> {
  const folder = join(packageRoot(), 'library');
  const paths = (await readdir(folder, { recursive: true }))
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith('.sh') && !path.startsWith('tests/'));
  return Object.fromEntries(
    await Promise.all(paths.map(async (path) => [path, await readFile(join(folder, path))])),
  );
}

function siteAt(baseUrl: SandboxOptions['baseUrl']): SiteReader {
  if (!baseUrl) return diskSite(addedShellsFolder(), ownSiteFolder());
  const place = String(baseUrl);
  if (/^https?:/.test(place)) throw new SandboxUsageError('In Node, baseUrl is a folder or a file: URL.');
  return diskSite(place.startsWith('file:') ? fileURLToPath(place) : place);
}

export function nodePlatform(baseUrl?: SandboxOptions['baseUrl']): Platform {
  return { site: siteAt(baseUrl), startWorker, readLibrary, warmsUp: false };
}
