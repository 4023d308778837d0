export const FileType = { directory: 0o040000, regular: 0o100000, symlink: 0o120000, device: 0o020000 };

/** The guest's root file system, as the builder packs it. */
export interface FileIndex {
  /** Every file's time, in seconds. */
  modified: number;
  /** Names in `guest/files/`, each with its size once unpacked. */
  blobs: [name: string, size: number][];
  /**
   * A folder comes before what is in it. `detail` is a file's size, a link's target or a device's number.
   * A file starts at `offset` in blob number `blob`, and may run on into the following ones. A folder that has
   * a size and a place keeps its contents out of this index: an index of their own lies there, as JSON.
   */
  entries: [path: string, mode: number, detail?: number | string, blob?: number, offset?: number][];
}
