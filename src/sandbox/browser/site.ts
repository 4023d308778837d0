import { downloadIfPresent } from '../../base/download.ts';
import { FILES_FOLDER, MANIFEST_PATH } from '../guest/manifest.ts';
import type { SiteReader } from '../guest/platform.ts';

export function webSite(baseUrl: string | URL): SiteReader {
  const base = new URL(baseUrl, location.href);
  if (!base.pathname.endsWith('/')) base.pathname += '/';
  // The playground has a copy under a hashed name, which ties the guest to the scripts of its release.
  const hashedManifest: string | undefined = import.meta.env.GUEST_MANIFEST;
  return {
    manifestPath: hashedManifest ?? MANIFEST_PATH,
    locate: (path) => new URL(path, base).href,
    read(path, { fresh, onProgress } = {}) {
      const isNamedByContent = path.startsWith(FILES_FOLDER) || path === hashedManifest;
      return downloadIfPresent(new URL(path, base), {
        cache: fresh ? 'reload' : isNamedByContent ? 'default' : 'no-cache',
        onProgress: ({ loadedBytes }) => onProgress?.(loadedBytes),
      });
    },
  };
}
