// Old versions of bash, from Debian's archive of old releases.
import { formatBytes } from '../../base/bytes.ts';
import { DownloadError } from '../../base/download.ts';
import { messageOf } from '../../base/errors.ts';
import { filesInDeb } from '../../debian/deb.ts';
import { PackagesGoneError } from '../../debian/errors.ts';
import { debianArchive } from '../../debian/repositories.ts';
import { openSuite } from '../../debian/suite.ts';
import type { Shell } from '../../sandbox/index.ts';
import { ARCHIVED_SUITES } from '../../site/old-bash.ts';

/** Bullseye's list of packages is 8 MB, and its bash is 1.4 MB. Older releases have less of both. */
const TYPICAL_DOWNLOAD_BYTES = 9 * 1024 * 1024;

/** The archive gave no answer, so it is no use asking it for another version. */
export class UnreachableError extends Error {}

export interface ArchiveOptions {
  keyring?: string;
  signal?: AbortSignal;
  /** Gets the bytes that have come so far, of the index, the list and the package together. */
  onProgress?: (loadedBytes: number) => void;
}

/** The versions that the archive has and that are not among `installed`. */
export function missingVersions(installed: readonly Shell[]): string[] {
  return [...ARCHIVED_SUITES.keys()].filter((version) => !installed.some(({ id }) => id === version));
}

/** The real size cannot be known without asking the archive. */
export function estimateDownload(versions: readonly string[]): string {
  return `about ${formatBytes(versions.length * TYPICAL_DOWNLOAD_BYTES)}`;
}

export async function downloadBash(version: string, options: ArchiveOptions): Promise<Uint8Array> {
  const { keyring, signal, onProgress } = options;
  const name = ARCHIVED_SUITES.get(version);
  if (!name) {
    const versions = [...ARCHIVED_SUITES.keys()].join(', ');
    throw new Error(
      `Debian's archive has no bash ${version}, only ${versions}. Give an i386 .deb or executable of it.`,
    );
  }
  const loaded = new Map<string, number>();
  try {
    const suite = await openSuite(debianArchive(keyring), name, {
      signal,
      onProgress(file, { loadedBytes }) {
        loaded.set(file, loadedBytes);
        onProgress?.([...loaded.values()].reduce((total, bytes) => total + bytes));
      },
    });
    return await suite.download(suite.packages.get('bash'));
  } catch (cause) {
    if (!(cause instanceof DownloadError || cause instanceof PackagesGoneError)) throw cause;
    const message = `${cause.message} DEBIAN_ARCHIVE can name another copy of the archive.`;
    const isUnreachable = cause instanceof DownloadError && cause.status === undefined;
    throw new (isUnreachable ? UnreachableError : Error)(message, { cause });
  }
}

export async function bashInDeb(deb: Uint8Array, name: string): Promise<Uint8Array> {
  const [program] = await filesInDeb(deb, 'data', /(^|\/)bin\/bash(-static)?$/).catch((cause: unknown) => {
    throw new Error(`${name} cannot be unpacked: ${messageOf(cause)}.`, { cause });
  });
  if (!program) throw new Error(`${name} has no bin/bash in it.`);
  return program;
}
