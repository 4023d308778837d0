import type { DownloadOptions } from '../base/download.ts';
import type { SizeLimit } from '../files/limits.ts';
import type { FileTree } from '../files/types.ts';

export interface FetchOptions extends Pick<DownloadOptions, 'signal' | 'onProgress' | 'stallMs'> {
  /** Called when a folder has been listed, before any of its files is fetched. What it throws ends the fetch. */
  onListed?: (paths: string[], size: SizeLimit) => void | Promise<void>;
  /** Asks whether jsDelivr may be contacted, once GitHub's rate limit is reached. Without it, that is an error. */
  mayUseMirror?: (problem: Error) => Promise<boolean>;
}

interface FetchedBase {
  /** The name of the file, folder or repository. */
  name: string;
  /** Where the same files will always be: an address on GitHub with the commit in it. */
  pinnedUrl?: string;
  description?: string;
  /** Sentences on what this copy lacks. */
  notes: string[];
}

export type FetchedFolder = FetchedBase & { tree: FileTree };
export type FetchedFile = FetchedBase & { bytes: Uint8Array };
export type Fetched = FetchedFolder | FetchedFile;
