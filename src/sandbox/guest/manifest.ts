import * as z from 'zod/mini';

export const MANIFEST_PATH = 'guest/manifest.json';
export const ADDED_SHELLS_PATH = 'guest/added-shells.json';
export const FILES_FOLDER = 'guest/files/';
/** Hex digits of a file's SHA-256 in its name. */
export const HASH_LENGTH = 20;

const fileName = z.string().check(z.regex(/^[0-9a-f]+\.bin$/));
const shellFields = { id: z.string(), name: z.string(), version: z.string(), path: z.string() };

export const manifestSchema = z.object({
  format: z.literal(1),
  /** The v86 release that took the snapshot, and the only one that may restore it. */
  emulator: z.string(),
  kernel: z.enum(['debian', 'slim']),
  shells: z.array(z.object(shellFields)),
  /** The size of every file in `guest/files/`. */
  files: z.record(fileName, z.number()),
  /** Those that only the large programs need, such as Python. */
  extras: z.optional(z.array(fileName)),
  /** The emulator's WebAssembly, the index of the file system, and the snapshot. */
  startup: z.tuple([fileName, fileName, fileName]),
  /** What the host must remember to go on from the snapshot: 9p handles by path, and boxes ready for use. */
  handles: z.array(z.tuple([z.number(), z.string()])),
  spareBoxes: z.array(z.number()),
});

export const addedShellsSchema = z.object({
  format: z.literal(1),
  shells: z.array(z.object({ ...shellFields, file: fileName, bytes: z.number() })),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type AddedShells = z.infer<typeof addedShellsSchema>;
export type AddedShell = AddedShells['shells'][number];
/** A shell, and the path of its program in the guest. */
export type GuestShell = Manifest['shells'][number];
