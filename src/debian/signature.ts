// Checks OpenPGP signatures with Node's own cryptography, so that the machine needs no gpgv.
import { createHash, createPublicKey, type KeyObject, verify } from 'node:crypto';
import { toBytes, toText } from '../base/bytes.ts';
import { Algorithm, type PublicKey, readSignatures, type Signature } from './openpgp.ts';

/** SHA-1 is here because the oldest releases were signed with it. */
const HASHES: Record<number, string> = { 2: 'sha1', 8: 'sha256', 9: 'sha384', 10: 'sha512', 11: 'sha224' };
const DSA_OID = Buffer.from('06072a8648ce380401', 'hex');
const NOTHING = Buffer.alloc(0);

export interface Signed {
  content: Uint8Array;
  signatures: Uint8Array;
}

export type Verdict = 'good' | 'bad' | 'unknown-key';

/** Parts a text with its signature inside, such as `InRelease`. Whatever stands outside the signed part is dropped. */
export function splitClearSigned(file: Uint8Array): Signed {
  const [, text = '', signatures = ''] =
    /^-----BEGIN PGP SIGNED MESSAGE-----\n(?:.+\n)*\n([\s\S]*?)\n(-----BEGIN PGP SIGNATURE-----\n[\s\S]*)/.exec(
      toText(file).replaceAll('\r\n', '\n'),
    ) ?? [];
  const lines = text.split('\n').map((line) => line.replace(/^- /, '').replace(/[ \t]+$/, ''));
  return { content: toBytes(lines.join('\n')), signatures: toBytes(signatures) };
}

function padded(number: Buffer, length: number): Buffer {
  return Buffer.concat([Buffer.alloc(length - number.length), number]);
}

function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  const { length } = body;
  const size =
    length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.of(tag, ...size), body]);
}

/** Node takes a DSA key only in the DER form that certificates use. */
function dsaKey(numbers: Buffer[]): KeyObject {
  const integers = numbers.map((number) => der(0x02, Buffer.alloc(number.readUInt8(0) >> 7), number));
  const parameters = der(0x30, DSA_OID, der(0x30, ...integers.slice(0, 3)));
  const key = der(0x30, parameters, der(0x03, Buffer.of(0), ...integers.slice(3)));
  return createPublicKey({ key, format: 'der', type: 'spki' });
}

function jsonKey(key: Record<string, string>): KeyObject {
  return createPublicKey({ key, format: 'jwk' });
}

function isValid(content: Uint8Array, signature: Signature, { algorithm, numbers }: PublicKey): boolean {
  const hash = HASHES[signature.hashAlgorithm];
  if (!hash || signature.type > 1) return false;
  const signed = signature.type === 1 ? toBytes(toText(content).replace(/\r?\n/g, '\r\n')) : content;
  const data = Buffer.concat([signed, signature.trailer]);
  const value = (length: number): Buffer =>
    Buffer.concat(signature.numbers.map((number) => padded(number, length)));
  const [first = NOTHING, second = NOTHING] = numbers;

  if (algorithm === Algorithm.rsa) {
    const key = jsonKey({ kty: 'RSA', n: first.toString('base64url'), e: second.toString('base64url') });
    return verify(hash, data, key, value(first.length));
  }
  if (algorithm === Algorithm.dsa)
    return verify(hash, data, { key: dsaKey(numbers), dsaEncoding: 'ieee-p1363' }, value(second.length));
  // The point has a prefix of one byte, and OpenPGP's EdDSA signs the hash and not the data.
  const key = jsonKey({ kty: 'OKP', crv: 'Ed25519', x: first.subarray(1).toString('base64url') });
  return verify(null, createHash(hash).update(data).digest(), key, value(32));
}

/**
 * Debian signs with several keys, so one that is known is enough, as long as no known one disagrees.
 * That a key has expired does not count: all those of old releases have.
 */
export function checkSignature({ content, signatures }: Signed, keys: readonly PublicKey[]): Verdict {
  const usable = keys.filter(({ algorithm }) => Object.values<number>(Algorithm).includes(algorithm));
  try {
    const results = readSignatures(signatures).flatMap((signature) => {
      const key = usable.find(({ fingerprint }) => fingerprint.slice(-16) === signature.keyId);
      return key ? [isValid(content, signature, key)] : [];
    });
    if (results.length === 0) return 'unknown-key';
    return results.every(Boolean) ? 'good' : 'bad';
  } catch {
    // The signature is cut off or malformed.
    return 'bad';
  }
}
