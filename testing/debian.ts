// A Debian repository of the real layout, on loopback. Real gpg signs it, under a key that is made for the test.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { compress, init } from '@bokuweb/zstd-wasm';
import { packTar } from 'modern-tar';
import { fieldOf } from '../src/debian/package-list.ts';
import { tempFolder } from './cli.ts';

type Content = string | Uint8Array;
/** By path from the repository's root. A function answers for itself, so that it can stall or be cut off. */
export type Files = Record<string, Content | ((response: ServerResponse) => void) | undefined>;

export const sha256 = (content: Content): string => createHash('sha256').update(content).digest('hex');

export const compressors = {
  gz: (content: Content) => gzipSync(content, { level: 1 }),
  xz: (input: Content) => execFileSync('xz', ['-0'], { input, maxBuffer: Infinity }),
  zst: (content: Content) => init().then(() => compress(Buffer.from(content), 1)),
};
type Compression = keyof typeof compressors;

export interface Signer {
  /** The path of a keyring that holds the public key. */
  keyring: string;
  /** Of the key that signs. */
  fingerprint: string;
  gpg(args: string[], input?: Content): Buffer;
}

const agentHomes: string[] = [];

/** An expired key was made, and signs, in 2009. */
export function makeSigner({ algorithm = 'ed25519', isExpired = false, hasSubkey = false } = {}): Signer {
  const home = tempFolder();
  const time = isExpired ? ['--faked-system-time', '20090214T000000!'] : [];
  const gpg = (args: string[], input?: Content): Buffer =>
    execFileSync('gpg', ['--homedir', home, '--batch', '--passphrase', '', ...time, ...args], {
      input,
      stdio: 'pipe',
    });
  const lastFingerprint = (): string =>
    [...String(gpg(['--list-keys', '--with-colons'])).matchAll(/^fpr:+(\w+)/gm)].at(-1)?.[1] ?? '';
  agentHomes.push(home);
  gpg(['--quick-generate-key', 'Test key', algorithm, 'sign', '1y']);
  if (hasSubkey) gpg(['--quick-add-key', lastFingerprint(), algorithm, 'sign', '1y']);
  const keyring = join(tempFolder({ 'keys.gpg': gpg(['--export']) }), 'keys.gpg');
  return { keyring, fingerprint: lastFingerprint(), gpg };
}

/** gpg leaves an agent running for each signer. */
export function stopSigners(): void {
  for (const home of agentHomes.splice(0)) execFileSync('gpgconf', ['--homedir', home, '--kill', 'all']);
}

export function tarOf(files: Record<string, Content>): Promise<Uint8Array> {
  const entries = Object.entries(files).map(([name, content]) => ({ name, body: Buffer.from(content) }));
  return packTar(entries.map(({ name, body }) => ({ header: { name, size: body.length }, body })));
}

export interface TestPackage {
  control: string;
  /** Without it, the package is listed and its file is not in the pool. */
  deb?: Buffer;
  /** The files of its source package, by name. */
  source?: Record<string, string>;
}

export async function makePackage(control: string, tar: Uint8Array, compression: Compression = 'gz') {
  const member = (name: string, content: Content): Content[] => [
    `${name.padEnd(16)}${'0'.padEnd(12)}0     0     100644  ${String(content.length).padEnd(10)}\`\n`,
    content,
    '\n'.repeat(content.length % 2),
  ];
  const parts = [
    '!<arch>\n',
    ...member('debian-binary', '2.0\n'),
    ...member('control.tar.gz', gzipSync(await tarOf({ './control': control }))),
    ...member(`data.tar.${compression}/`, await compressors[compression](tar)),
  ];
  return { control, deb: Buffer.concat(parts.map((part) => Buffer.from(part))) };
}

export function controlOf(name: string, fields: Record<string, string> = {}): string {
  const all = { Package: name, Version: '1', Architecture: 'i386', ...fields, Description: 'for a test' };
  return Object.entries(all)
    .map(([field, value]) => `${field}: ${value}\n`)
    .join('');
}

export function poolPath({ control }: TestPackage): string {
  const name = fieldOf(control, 'Package') ?? '';
  const version = fieldOf(control, 'Version')?.replace(/^\d+:/, '');
  return `pool/main/${name[0]}/${name}/${name}_${version}_${fieldOf(control, 'Architecture')}.deb`;
}

function sourceStanza({ control, source }: TestPackage): string {
  if (!source) return '';
  const rows = Object.entries(source).map(([file, text]) => ` ${sha256(text)} ${text.length} ${file}\n`);
  return `Package: ${fieldOf(control, 'Package')}\nDirectory: pool/source\nChecksums-Sha256:\n${rows.join('')}`;
}

/** An old suite has `Release.gpg` and a gzip list. A new one has `InRelease` and an xz list, also by its hash. */
export function publishSuite(suite: string, packages: TestPackage[], { gpg }: Signer, isOld = false): Files {
  const stanzas = packages.map((each) => {
    const { control, deb = Buffer.of(0) } = each;
    return `${control.trim()}\nFilename: ${poolPath(each)}\nSize: ${deb.length}\nSHA256: ${sha256(deb)}\n`;
  });
  const list = Buffer.from(stanzas.join('\n'));
  const packed = compressors[isOld ? 'gz' : 'xz'](list);
  const name = `main/binary-i386/Packages.${isOld ? 'gz' : 'xz'}`;
  const sourceList = packages.map(sourceStanza).join('\n');
  const release = [
    `Codename: ${suite}`,
    'Date: Sat, 14 Feb 2009 00:00:00 UTC',
    isOld ? 'Valid-Until: Sat, 21 Feb 2009 00:00:00 UTC' : 'Acquire-By-Hash: yes',
    'Architectures: i386\nComponents: main\nSHA256:',
    ` ${sha256(list)} ${list.length} main/binary-i386/Packages`,
    ` ${sha256(sourceList)} ${sourceList.length} main/source/Sources`,
    ` ${sha256(packed)} ${packed.length} ${name}\n`,
  ].join('\n');
  const index = isOld
    ? { Release: release, 'Release.gpg': gpg(['--detach-sign', '--armor'], release) }
    : {
        InRelease: gpg(['--clearsign'], release),
        [`main/binary-i386/by-hash/SHA256/${sha256(packed)}`]: packed,
      };
  return Object.fromEntries([
    ...Object.entries({ ...index, [name]: packed, 'main/source/Sources': sourceList }).map(
      ([path, content]) => [`dists/${suite}/${path}`, content],
    ),
    ...packages.map((each) => [poolPath(each), each.deb]),
    ...packages.flatMap(({ source = {} }) =>
      Object.entries(source).map(([file, text]) => [`pool/source/${file}`, text]),
    ),
  ]);
}

/** Serves `files`, which a test may replace at any time. `requests` lists what was asked for. */
export async function serveRepository(files: Files = {}) {
  const server = createServer(({ url = '' }, response) => {
    const path = decodeURIComponent(url.replace('/debian/', ''));
    const file = repository.files[path];
    repository.requests.push(path);
    if (typeof file === 'function') return file(response);
    response.statusCode = file === undefined ? 404 : 200;
    response.end(file);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const repository = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/debian`,
    files,
    requests: [] as string[],
    close: () => server.close().closeAllConnections(),
  };
  return repository;
}

export type TestRepository = Awaited<ReturnType<typeof serveRepository>>;
