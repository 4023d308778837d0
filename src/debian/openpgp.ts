// Reads the part of OpenPGP (RFC 4880) that Debian's repositories use. OpenPGP.js is not used, because it
// cannot read version 3 signatures, which gpg still made by default in the years of the oldest releases.
import { createHash } from 'node:crypto';

const Tag = { signature: 2, key: 6, subkey: 14 } as const;
const Subpacket = { issuerId: 16, issuerFingerprint: 33 } as const;
const REVOCATIONS = [0x20, 0x28];
export const Algorithm = { rsa: 1, dsa: 17, eddsa: 22 } as const;

export interface PublicKey {
  /** 40 hex digits in upper case, as gpg prints it. The last 16 are the key's id. */
  fingerprint: string;
  algorithm: number;
  numbers: Buffer[];
}

export interface Signature {
  /** 0 signs bytes, and 1 signs text with CRLF line endings. The other types are about keys. */
  type: number;
  keyId: string;
  hashAlgorithm: number;
  /** What is hashed after the content. */
  trailer: Buffer;
  numbers: Buffer[];
}

const hex = (bytes: Buffer): string => bytes.toString('hex').toUpperCase();

/** The length of a packet or subpacket in the newer encoding, and where its body starts. */
function readLength(bytes: Buffer, at: number): [length: number, start: number] {
  const first = bytes.readUInt8(at);
  if (first < 192) return [first, at + 1];
  if (first === 255) return [bytes.readUInt32BE(at + 1), at + 5];
  return [((first - 192) << 8) + bytes.readUInt8(at + 1) + 192, at + 2];
}

function* packets(bytes: Buffer): Generator<{ tag: number; body: Buffer }> {
  for (let at = 0; at < bytes.length; ) {
    const header = bytes.readUInt8(at);
    const isNewFormat = header & 0x40;
    const width = 1 << (header & 3);
    const [length, start] = isNewFormat
      ? readLength(bytes, at + 1)
      : [bytes.readUIntBE(at + 1, width), at + 1 + width];
    at = start + length;
    if (!(header & 0x80) || at > bytes.length) throw new Error('This is not OpenPGP data.');
    yield { tag: isNewFormat ? header & 0x3f : (header >> 2) & 0xf, body: bytes.subarray(start, at) };
  }
}

/** A keybox, which is what `gpg --import` writes, is a row of blobs. Each says where its packets are. */
function packetsInKeybox(box: Buffer): Buffer {
  const parts: Buffer[] = [];
  for (let at = 0; at < box.length; at += box.readUInt32BE(at) || box.length) {
    const start = at + box.readUInt32BE(at + 8);
    if (box[at + 4] === 2) parts.push(box.subarray(start, start + box.readUInt32BE(at + 12)));
  }
  return Buffer.concat(parts);
}

/** The packets of a file, whether it holds them bare, in ASCII armour or in a keybox. */
function unwrap(file: Uint8Array): Buffer {
  const bytes = Buffer.from(file);
  if (bytes.readUInt8(0) & 0x80) return bytes;
  if (bytes.toString('latin1', 8, 12) === 'KBXf') return packetsInKeybox(bytes);
  const blocks = bytes.toString().split(/^-----BEGIN PGP .*/m);
  const base64In = (block: string): string => /\n\r?\n([\w+/\s]*)/.exec(block)?.[1] ?? '';
  if (blocks.length === 1) throw new Error('This is not OpenPGP data.');
  return Buffer.concat(blocks.slice(1).map((block) => Buffer.from(base64In(block), 'base64')));
}

/** Each number is its length in bits, and then its bytes. */
function readNumbers(bytes: Buffer): Buffer[] {
  const numbers: Buffer[] = [];
  for (let at = 0; at + 2 <= bytes.length; ) {
    const end = at + 2 + Math.ceil(bytes.readUInt16BE(at) / 8);
    numbers.push(bytes.subarray(at + 2, end));
    at = end;
  }
  return numbers;
}

function readKey(body: Buffer): PublicKey {
  const header = Buffer.of(0x99, body.length >> 8, body.length & 0xff);
  const algorithm = body.readUInt8(5);
  // An elliptic key names its curve first.
  const start = algorithm === Algorithm.eddsa ? 7 + body.readUInt8(6) : 6;
  return {
    fingerprint: hex(createHash('sha1').update(header).update(body).digest()),
    algorithm,
    numbers: readNumbers(body.subarray(start)),
  };
}

/** The keys and subkeys of a keyring, without those that it marks as revoked. */
export function readKeys(keyring: Uint8Array): PublicKey[] {
  const keys: PublicKey[] = [];
  let isRevoked = false;
  if (keyring.length === 0) return keys;
  for (const { tag, body } of packets(unwrap(keyring))) {
    if (tag === Tag.key) isRevoked = false;
    if (body[0] !== 4 || isRevoked) continue;
    if (tag === Tag.key || tag === Tag.subkey) keys.push(readKey(body));
    if (tag === Tag.signature && REVOCATIONS.includes(body.readUInt8(1))) {
      keys.pop();
      // A primary key takes its subkeys, which follow it, with it.
      isRevoked = body[1] === REVOCATIONS[0];
    }
  }
  return keys;
}

function issuerIn(subpackets: Buffer): string {
  for (let at = 0; at < subpackets.length; ) {
    const [length, start] = readLength(subpackets, at);
    const type = subpackets.readUInt8(start) & 0x7f;
    at = start + length;
    if (type === Subpacket.issuerId || type === Subpacket.issuerFingerprint)
      return hex(subpackets.subarray(at - 8, at));
  }
  return '';
}

function readVersion3(body: Buffer): Signature {
  return {
    type: body.readUInt8(2),
    keyId: hex(body.subarray(7, 15)),
    hashAlgorithm: body.readUInt8(16),
    trailer: body.subarray(2, 7),
    numbers: readNumbers(body.subarray(19)),
  };
}

function readVersion4(body: Buffer): Signature {
  const hashedEnd = 6 + body.readUInt16BE(4);
  const unhashedEnd = hashedEnd + 2 + body.readUInt16BE(hashedEnd);
  const ending = Buffer.of(4, 0xff, 0, 0, 0, 0);
  ending.writeUInt32BE(hashedEnd, 2);
  return {
    type: body.readUInt8(1),
    keyId: issuerIn(body.subarray(6, hashedEnd)) || issuerIn(body.subarray(hashedEnd + 2, unhashedEnd)),
    hashAlgorithm: body.readUInt8(3),
    trailer: Buffer.concat([body.subarray(0, hashedEnd), ending]),
    numbers: readNumbers(body.subarray(unhashedEnd + 2)),
  };
}

/** Signatures of a later version are left out, so that one beside them can still count. */
export function readSignatures(file: Uint8Array): Signature[] {
  return [...packets(unwrap(file))].flatMap(({ tag, body }) => {
    if (tag !== Tag.signature) return [];
    if (body[0] === 3) return [readVersion3(body)];
    return body[0] === 4 ? [readVersion4(body)] : [];
  });
}
