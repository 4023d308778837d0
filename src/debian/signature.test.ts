// Real gpg makes the keys and the signatures.
import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, tempFolder } from '../../testing/cli.ts';
import { makeSigner, stopSigners } from '../../testing/debian.ts';
import { readKeys } from './openpgp.ts';
import { checkSignature, splitClearSigned } from './signature.ts';

const content = Buffer.from('Codename: trixie\n- a dash, and a space \n\nÜ\n');
const changed = Buffer.from(String(content).replace('trixie', 'trixia'));
const keysOf = ({ keyring }) => readKeys(readFileSync(keyring));
const signer = makeSigner();
const stranger = makeSigner();

afterAll(() => {
  stopSigners();
  removeTempFolders();
});

test.each([
  [{ algorithm: 'rsa2048', hasSubkey: true }, 'SHA512'],
  [{ algorithm: 'rsa2048', isExpired: true }, 'SHA1'],
  [{ algorithm: 'dsa1024', isExpired: true }, 'SHA1'],
  [{ algorithm: 'ed25519' }, 'SHA256'],
])('checks each form of signature by %o with %s', (kind, hash) => {
  const own = makeSigner(kind);
  const keys = keysOf(own);
  const signAs = (...form) => own.gpg(['--digest-algo', hash, ...form], content);
  expect(keys.at(-1).fingerprint).toBe(own.fingerprint);
  for (const signed of [
    { content, signatures: signAs('--detach-sign') },
    { content, signatures: signAs('--detach-sign', '--armor', '--textmode') },
    splitClearSigned(signAs('--clearsign')),
  ]) {
    expect(checkSignature(signed, keys)).toBe('good');
    expect(checkSignature({ ...signed, content: changed }, keys)).toBe('bad');
    expect(checkSignature(signed, keysOf(stranger))).toBe('unknown-key');
  }
});

test('checks a signature of version 3, which gpg no longer makes', () => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
  const { n, e } = publicKey.export({ format: 'jwk' });
  const key = {
    fingerprint: 'AB'.repeat(20),
    algorithm: 1,
    numbers: [n, e].map((x) => Buffer.from(x, 'base64url')),
  };
  const typeAndTime = Buffer.of(0, 0x49, 0x96, 0x02, 0xd2);
  const data = Buffer.concat([content, typeAndTime]);
  const body = Buffer.concat([
    Buffer.of(3, 5, ...typeAndTime, ...Buffer.alloc(8, 0xab), 1, 2),
    createHash('sha1').update(data).digest().subarray(0, 2),
    Buffer.of(4, 0, ...sign('sha1', data, privateKey)),
  ]);
  const signatures = Buffer.of(0x88, body.length, ...body);
  expect(checkSignature({ content, signatures }, [key])).toBe('good');
  expect(checkSignature({ content: changed, signatures }, [key])).toBe('bad');
});

test('one known signature among several is enough, unless another known one is bad', () => {
  const signatures = Buffer.concat([stranger.gpg(['-ba'], changed), signer.gpg(['-ba'], content)]);
  expect(checkSignature({ content, signatures }, keysOf(signer))).toBe('good');
  expect(checkSignature({ content, signatures }, [signer, stranger].flatMap(keysOf))).toBe('bad');
});

test('no signature that is cut off or is not one passes', () => {
  const whole = signer.gpg(['--detach-sign'], content);
  const others = [Buffer.from('<html>Sign in</html>'), readFileSync(signer.keyring)];
  const keys = keysOf(signer);
  for (const signatures of [...others, ...Array.from(whole, (_, end) => whole.subarray(0, end))])
    expect(checkSignature({ content, signatures }, keys)).not.toBe('good');
});

test('only the signed part of a clear-signed file is its content', () => {
  const file = signer.gpg(['--clearsign'], 'A: 1\n');
  expect(String(Buffer.from(splitClearSigned(Buffer.from(`${file}\nB: 2\n`)).content))).toBe('A: 1');
  expect(checkSignature(splitClearSigned(Buffer.from(`B: 2\n${file}`)), keysOf(signer))).toBe('bad');
});

test('a keyring may be armoured or a keybox, and a revoked key in it does not count', () => {
  const own = makeSigner({ hasSubkey: true });
  const home = /^Home: (.*)/m.exec(own.gpg(['--version']))[1];
  const keys = keysOf(own);
  expect(keys).toHaveLength(2);
  expect(readKeys(own.gpg(['--export', '--armor']))).toEqual(keys);
  expect(readKeys(readFileSync(join(home, 'pubring.kbx')))).toEqual(keys);

  const revocation = readFileSync(join(home, 'openpgp-revocs.d', `${keys[0].fingerprint}.rev`), 'utf8');
  own.gpg(['--import', join(tempFolder({ file: revocation.replace(':-----', '-----') }), 'file')]);
  expect(readKeys(Buffer.concat([own.gpg(['--export']), readFileSync(signer.keyring)]))).toEqual(
    keysOf(signer),
  );
});
