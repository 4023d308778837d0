import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The second holds the keys of old releases. */
const DEBIAN_KEYRINGS = ['keyring', 'removed-keys'].map(
  (name) => `/usr/share/keyrings/debian-archive-${name}.gpg`,
);

/**
 * Throws unless a trusted key signed `content`. That the key has expired is no fault: all of the archive's have.
 * Returns false where this machine has no gpgv, or no keys, to check with.
 */
export function checkSignature(
  content: Uint8Array,
  signature: Uint8Array,
  name: string,
  keyring?: string,
): boolean {
  const keyrings = keyring ? [resolve(keyring)] : DEBIAN_KEYRINGS;
  if (!keyrings.every(existsSync)) {
    if (keyring) throw new Error(`There is no keyring at ${keyring}.`);
    return false;
  }
  const folder = mkdtempSync(join(tmpdir(), 'bashlab-'));
  try {
    writeFileSync(join(folder, 'signature'), signature);
    const options = ['--status-fd', '1', ...keyrings.flatMap((path) => ['--keyring', path])];
    const { stdout, error } = spawnSync('gpgv', [...options, join(folder, 'signature'), '-'], {
      input: content,
      encoding: 'utf8',
    });
    if (error && 'code' in error && error.code === 'ENOENT') {
      if (keyring) throw new Error('--keyring needs gpgv, which is not installed.');
      return false;
    }
    // gpgv's exit status is no use: it fails if any one of several signatures is by an unknown key.
    const says = (status: string): boolean => new RegExp(`^\\[GNUPG:\\] (${status}) `, 'm').test(stdout);
    if (says('GOODSIG|EXPKEYSIG|EXPSIG') && !says('BADSIG')) return true;
    const fault = says('NO_PUBKEY')
      ? 'is signed by a key that is not trusted. --keyring can name it'
      : 'does not match its signature';
    throw new Error(`${name} ${fault}.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
