import { concatBytes, toBytes } from '../src/base/bytes.ts';
import { FileType } from '../src/sandbox/emulator/files/file-index.ts';

function padded(bytes: Uint8Array): Uint8Array {
  return concatBytes([bytes, new Uint8Array(-bytes.length & 3)]);
}

/** One member of a cpio archive, in the "newc" format that Linux unpacks at boot. */
function member(name: string, mode: number, content: Uint8Array = new Uint8Array()): Uint8Array {
  // Inode, mode, owner, group, links, time, size, four device numbers, the name's size, checksum.
  const fields = [0, mode, 0, 0, 1, 0, content.length, 0, 0, 0, 0, name.length + 1, 0];
  const header = `070701${fields.map((field) => field.toString(16).padStart(8, '0')).join('')}${name}\0`;
  return concatBytes([padded(toBytes(header)), padded(content)]);
}

export function makeInitramfs(
  init: Uint8Array,
  busybox: Uint8Array,
  modules: readonly Uint8Array[],
): Uint8Array {
  return concatBytes([
    member('init', FileType.regular | 0o755, init),
    member('busybox', FileType.regular | 0o755, busybox),
    member('modules', FileType.directory | 0o755),
    ...modules.map((module, order) =>
      member(`modules/${String(order).padStart(2, '0')}.ko`, FileType.regular | 0o644, module),
    ),
    member('TRAILER!!!', 0),
  ]);
}
