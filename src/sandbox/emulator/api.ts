// What passes between a `Machine` and the worker that emulates it.
import type { Entry } from '../entries.ts';
import type { Message } from '../protocol.ts';

export interface Port {
  post(message: unknown): void;
  listen(listener: (message: unknown) => void): void;
}

/** Files added to the host's tree, at a path that the guest has never seen. */
export interface Graft {
  path: string;
  entries: readonly Entry[];
  owner: 'root' | 'user';
}

export interface Snapshot {
  state: Uint8Array;
  handles: [number, string][];
}

export interface BootFiles {
  bios: Uint8Array;
  videoBios: Uint8Array;
  kernel: Uint8Array;
  initramfs: Uint8Array;
  /** Added to the kernel's command line. */
  kernelArguments: string[];
}

export interface MachineImage {
  /** Gzipped. */
  wasm: Uint8Array;
  /** A gzipped `FileIndex`. */
  index: Uint8Array;
  grafts: Graft[];
  /** Executables that are fetched on first use, uncompressed, from `guest/files/`. */
  programs: { path: string; file: string; bytes: number }[];
  origin: (Snapshot & { spareBoxes: number[] }) | BootFiles;
}

/** Since the machine started. Neither counts waiting for a download, or time for which the computer was suspended. */
export interface MachineTimes {
  /** Working or idle: the time that a limit counts. */
  activeMs: number;
  idleMs: number;
}

export interface EmulatorApi {
  start(image: MachineImage): Promise<void>;
  send(messages: [channel: number, words: Int32Array][]): void;
  graft(graft: Graft): void;
  prune(path: string): void;
  addPrograms(programs: MachineImage['programs']): void;
  readTimes(): MachineTimes;
  save(): Promise<Snapshot>;
}

export interface HostApi {
  receive(messages: [channel: number, message: Message][]): void;
  readFile(name: string): Promise<Uint8Array>;
  fileFailed(path: string, cause: string): void;
  kernelSaid(line: string): void;
}
