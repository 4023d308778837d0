// A browser tells a page neither a file's mode nor that it is a link, so a shebang stands in for the executable bit.

import { InputError } from '../../../base/errors.ts';
import { hasShebang } from '../../../files/content.ts';
import { MOUNT_LIMIT } from '../../../files/limits.ts';
import { TreeBuilder } from '../../../files/tree.ts';
import type { FileTree } from '../../../files/types.ts';

/** Without modes and links a repository would show every script as changed, and its history is often large. */
const SKIPPED = '.git';

export async function readBytes(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new InputError(`${file.name} could not be read. It may have been moved, or be locked.`, { cause });
  }
}

async function addFile(builder: TreeBuilder, path: string, file: File): Promise<void> {
  if (!builder.wants(path)) return;
  builder.checkRoom(file.size);
  const content = await readBytes(file);
  builder.addFile(path, { content, executable: hasShebang(content) });
}

/** `files` come from a folder picker, so each path starts with the folder's `name`. */
export async function readPickedFolder(name: string, files: File[]): Promise<FileTree> {
  const builder = new TreeBuilder(name, MOUNT_LIMIT);
  for (const file of files) {
    const path = file.webkitRelativePath.slice(name.length + 1);
    if (!path.split('/').includes(SKIPPED)) await addFile(builder, path, file);
  }
  return builder.finish();
}

async function* childrenOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  // Entries come a hundred or so at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    yield* batch;
  }
}

export async function readDroppedFolder(root: FileSystemDirectoryEntry): Promise<FileTree> {
  const builder = new TreeBuilder(root.name, MOUNT_LIMIT);
  async function visit(folder: FileSystemDirectoryEntry, prefix: string): Promise<void> {
    for await (const entry of childrenOf(folder)) {
      const path = prefix + entry.name;
      if (entry.name === SKIPPED) continue;
      if (entry.isDirectory) {
        builder.addFolder(path);
        await visit(entry as FileSystemDirectoryEntry, `${path}/`);
      } else {
        const file = await new Promise<File>((resolve, reject) =>
          (entry as FileSystemFileEntry).file(resolve, (cause) =>
            reject(
              new InputError(`${root.name}/${path} could not be read. Try an archive of the folder.`, {
                cause,
              }),
            ),
          ),
        );
        await addFile(builder, path, file);
      }
    }
  }
  await visit(root, '');
  return builder.finish();
}
