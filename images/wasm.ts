import { concatBytes } from '../src/base/bytes.ts';

const HEADER_BYTES = 8;
const CUSTOM_SECTION = 0;

/** Custom sections hold names and debug information: a quarter of v86's download, and nothing that runs. */
export function withoutCustomSections(module: Uint8Array): Uint8Array {
  const kept = [module.subarray(0, HEADER_BYTES)];
  for (let end = HEADER_BYTES; end < module.length; ) {
    const start = end++;
    // The section's size follows its id, in seven bits a byte. The high bit says that more follow.
    let size = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      byte = module[end++] ?? 0;
      size |= (byte & 0x7f) << shift;
    }
    end += size;
    if (module[start] !== CUSTOM_SECTION) kept.push(module.subarray(start, end));
  }
  return concatBytes(kept);
}
