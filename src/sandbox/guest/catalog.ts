import type * as z from 'zod/mini';
import { devDependencies } from '../../../package.json';
import { toText } from '../../base/bytes.ts';
import { GuestLoadError } from '../errors.ts';
import { compareShells } from '../shells.ts';
import type { Shell } from '../types.ts';
import { readSiteFile } from './files.ts';
import {
  ADDED_SHELLS_PATH,
  type AddedShell,
  addedShellsSchema,
  type GuestShell,
  type Manifest,
  manifestSchema,
} from './manifest.ts';
import type { SiteReader } from './platform.ts';

export const EMULATOR_VERSION = devDependencies.v86;

/** What a site's guest consists of. */
export interface Catalog {
  manifest: Manifest;
  added: AddedShell[];
  shells: GuestShell[];
}

async function readJson<T>(site: SiteReader, path: string, schema: z.ZodMiniType<T>): Promise<T | undefined> {
  const bytes = await readSiteFile(site, path);
  try {
    return bytes && schema.parse(JSON.parse(toText(bytes)));
  } catch (cause) {
    throw new GuestLoadError(`${site.locate(path)} is damaged, or from another release of Bashlab.`, {
      cause,
    });
  }
}

export async function readAddedShells(site: SiteReader): Promise<AddedShell[]> {
  return (await readJson(site, ADDED_SHELLS_PATH, addedShellsSchema))?.shells ?? [];
}

export async function readCatalog(site: SiteReader): Promise<Catalog> {
  const [manifest, allAdded] = await Promise.all([
    readJson(site, site.manifestPath, manifestSchema),
    readAddedShells(site),
  ]);
  if (!manifest) throw new GuestLoadError(`There is no guest: ${site.locate(site.manifestPath)} is missing.`);
  if (manifest.emulator !== EMULATOR_VERSION) {
    throw new GuestLoadError(
      `This guest was built for v86 ${manifest.emulator}, and this release of Bashlab has v86 ${EMULATOR_VERSION}. Use the guest of the same release.`,
    );
  }
  const added = allAdded.filter(({ id }) => !manifest.shells.some((shell) => shell.id === id));
  return { manifest, added, shells: [...manifest.shells, ...added].sort(compareShells) };
}

export function publicShells(shells: readonly Shell[]): Shell[] {
  return shells.map(({ id, name, version }) => ({ id, name, version }));
}
