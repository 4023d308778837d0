// The text after `#v1/` or `#v2/`: base64url of
//   3 bytes  the length of the deflated part     tells a cut-off link from a damaged one,
//                                                and the link's own end from whatever follows it
//   1 byte   the low byte of that length's CRC   tells a damaged length from a cut-off link
//   4 bytes  CRC-32 of the deflated part
//   ...      the project's JSON, deflated
// and then a "0", since some tools drop a final "-" or "_" from a URL.
import { deflateSync } from 'fflate';
import { concatBytes, fromBase64Url, toBase64Url, toBytes } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { decodeUtf8 } from '../files/content.ts';
import { crc32, inflateWithin } from '../files/inflate.ts';
import { PROJECT_LIMIT, tooManyBytes } from '../files/limits.ts';
import { LinkError } from './errors.ts';
import type { Project } from './project.ts';
import { fromProjectJson, toProjectJson } from './schema.ts';

const HEADER_BYTES = 8;

/** JSON spells a control character in six bytes. The rest is room for paths and settings. */
const MAX_JSON_BYTES = PROJECT_LIMIT.bytes * 6.5;

function lengthCheck(header: Uint8Array): number {
  return crc32(header.subarray(0, 3)) & 0xff;
}

function charactersFor(bytes: number): number {
  return Math.ceil((bytes * 4) / 3);
}

export function packJson(json: string): string {
  const deflated = deflateSync(toBytes(json), { level: 9 });
  const header = new Uint8Array(HEADER_BYTES);
  const view = new DataView(header.buffer);
  view.setUint32(0, deflated.length << 8);
  view.setUint8(3, lengthCheck(header));
  view.setUint32(4, crc32(deflated));
  return `${toBase64Url(concatBytes([header, deflated]))}0`;
}

export function packProject(project: Project): string {
  return packJson(JSON.stringify(toProjectJson(project)));
}

function cutOff(detail: string): LinkError {
  return new LinkError(
    'cut-off',
    `This link is cut off: ${detail}. Chat and mail tools shorten long links, so ask for all of it, or for a zip.`,
  );
}

function readDeflated(text: string): Uint8Array {
  // Mail wraps long lines. Any other character outside the alphabet is not part of the link.
  const characters = text.replace(/[^\w-]/g, '');
  if (characters.length < charactersFor(HEADER_BYTES)) throw cutOff('almost all of it is missing');

  const header = fromBase64Url(characters.slice(0, charactersFor(HEADER_BYTES)));
  const view = new DataView(header.buffer);
  if (view.getUint8(3) !== lengthCheck(header)) throw new InputError('Some of its characters were changed.');

  const expected = charactersFor(HEADER_BYTES + (view.getUint32(0) >>> 8));
  if (characters.length < expected) {
    const missing = expected + 1 - characters.length;
    throw cutOff(`${missing.toLocaleString('en')} of its characters are missing`);
  }
  const deflated = fromBase64Url(characters.slice(0, expected)).subarray(HEADER_BYTES);
  if (crc32(deflated) !== view.getUint32(4)) throw new InputError('Some of its characters were changed.');
  return deflated;
}

export function unpackProject(text: string): Project {
  const deflated = readDeflated(text);
  let json: unknown;
  try {
    const bytes = inflateWithin(deflated, MAX_JSON_BYTES);
    if (!bytes) throw tooManyBytes('The project', PROJECT_LIMIT);
    json = JSON.parse(decodeUtf8(bytes) ?? '');
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('It does not hold a project.');
  }
  return fromProjectJson(json);
}
