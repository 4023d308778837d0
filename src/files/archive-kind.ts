const SIGNATURES = [
  ['zip', /^PK(\x03\x04|\x05\x06|\x07\x08)/],
  ['gzip', /^\x1f\x8b/],
  ['tar', /^.{257}ustar[\0 ]/s],
  // These cannot be read, but naming them helps more than "not an archive".
  ['compressed with xz', /^\xfd7zXZ/],
  ['compressed with bzip2', /^BZh\d1AY/],
  ['compressed with zstd', /^\x28\xb5\x2f\xfd/],
  ['a 7-Zip archive', /^7z\xbc\xaf/],
  ['a RAR archive', /^Rar!\x1a/],
  ['a web page, not an archive', /^\s*<(!doctype html|html)/i],
] as const;

/** What the first bytes of a file say that it is. */
export function archiveKind(bytes: Uint8Array): (typeof SIGNATURES)[number][0] | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
}
