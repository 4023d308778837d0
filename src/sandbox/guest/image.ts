import { messageOf } from '../../base/errors.ts';
import { MOUNT_LIMIT } from '../../files/limits.ts';
import type { Graft, MachineImage } from '../emulator/api.ts';
import { toEntries } from '../entries.ts';
import { GuestLoadError } from '../errors.ts';
import { LIBRARY_FOLDER } from '../paths.ts';
import type { LoadProgress } from '../types.ts';
import type { Catalog } from './catalog.ts';
import { readGuestFile } from './files.ts';
import type { Platform } from './platform.ts';

async function graftLibrary(platform: Platform): Promise<Graft> {
  try {
    const entries = toEntries(await platform.readLibrary(), MOUNT_LIMIT, 'The library');
    return { path: `system${LIBRARY_FOLDER}`, entries, owner: 'root' };
  } catch (cause) {
    throw new GuestLoadError(`Could not load the bash library: ${messageOf(cause)}`, { cause });
  }
}

/** Fetches what a machine starts from. It is kept, still compressed, so that a reset needs no network. */
export async function loadImage(
  platform: Platform,
  { manifest, added }: Catalog,
  onProgress?: (progress: LoadProgress) => void,
): Promise<MachineImage> {
  const loaded = new Map<string, number>();
  const sum = (sizeOf: (name: string) => number | undefined): number =>
    manifest.startup.reduce((total, name) => total + (sizeOf(name) ?? 0), 0);
  const totalBytes = sum((name) => manifest.files[name]);
  const read = (name: string): Promise<Uint8Array> =>
    readGuestFile(platform.site, name, {
      onProgress(bytes) {
        loaded.set(name, bytes);
        onProgress?.({
          loadedBytes: Math.min(
            sum((each) => loaded.get(each)),
            totalBytes,
          ),
          totalBytes,
        });
      },
    });

  onProgress?.({ loadedBytes: 0, totalBytes });
  const [wasm, index, state, library] = await Promise.all([
    read(manifest.startup[0]),
    read(manifest.startup[1]),
    read(manifest.startup[2]),
    graftLibrary(platform),
  ]);
  return {
    wasm,
    index,
    grafts: [library],
    programs: added,
    origin: { state, handles: manifest.handles, spareBoxes: manifest.spareBoxes },
  };
}
