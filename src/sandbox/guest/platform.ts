import type { FileTree } from '../../files/types.ts';
import type { Port } from '../emulator/api.ts';

export interface ReadOptions {
  /** Passes by any cache, after a bad copy came out of it. */
  fresh?: boolean;
  /** Gets the number of bytes that have come so far. */
  onProgress?: (bytes: number) => void;
}

/** The site's files, by path from its root. */
export interface SiteReader {
  /** Resolves to nothing if there is no such file, and rejects with the cause of any other failure. */
  read(path: string, options?: ReadOptions): Promise<Uint8Array | undefined>;
  /** For messages. */
  locate(path: string): string;
  manifestPath: string;
}

export interface EmulatorWorker extends Port {
  onCrash(listener: (cause: string) => void): void;
  terminate(): void;
}

/** All that differs between a browser and Node. */
export interface Platform {
  site: SiteReader;
  startWorker(): EmulatorWorker;
  readLibrary(): Promise<FileTree>;
  /** Whether to spend the first idle seconds on getting the emulator's compiler warm. */
  warmsUp: boolean;
}
