import { toBytes } from '../../base/bytes.ts';
import { publicShells, readAddedShells, readCatalog } from '../guest/catalog.ts';
import { readGuestFile } from '../guest/files.ts';
import { ADDED_SHELLS_PATH, type AddedShells, FILES_FOLDER } from '../guest/manifest.ts';
import { openSandbox } from '../sandbox.ts';
import type { Sandbox, SandboxOptions, Shell } from '../types.ts';
import { addedShellsFolder } from './folders.ts';
import { nodePlatform } from './platform.ts';
import { diskSite } from './site.ts';

export { packageRoot } from './folders.ts';

export async function createSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  return openSandbox(nodePlatform(options.baseUrl), options);
}

/** The installed shells, without starting a machine. */
export async function listShells({ baseUrl }: Pick<SandboxOptions, 'baseUrl'> = {}): Promise<Shell[]> {
  return publicShells((await readCatalog(nodePlatform(baseUrl).site)).shells);
}

/** The files that give a site the shells of `bashlab shells add`, by path from its root. */
export async function addedShellsLayer(): Promise<Map<string, Uint8Array>> {
  const site = diskSite(addedShellsFolder());
  const added: AddedShells = { format: 1, shells: await readAddedShells(site) };
  const layer = new Map([[ADDED_SHELLS_PATH, toBytes(JSON.stringify(added))]]);
  for (const { file } of added.shells) layer.set(FILES_FOLDER + file, await readGuestFile(site, file));
  return layer;
}
