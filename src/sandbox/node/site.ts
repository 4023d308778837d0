import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { MANIFEST_PATH } from '../guest/manifest.ts';
import type { SiteReader } from '../guest/platform.ts';

/** Where two folders have the same file, the earlier one wins. */
export function diskSite(...folders: [string, ...string[]]): SiteReader {
  return {
    manifestPath: MANIFEST_PATH,
    locate: (path) => join(folders.at(-1) ?? '', path),
    async read(path, options) {
      for (const folder of folders) {
        try {
          const bytes = await readFile(join(folder, path));
          options?.onProgress?.(bytes.length);
          return bytes;
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
        }
      }
      return undefined;
    },
  };
}
