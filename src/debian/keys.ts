// Which keys may sign a repository's index.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { filesInDeb } from './deb.ts';
import { type PublicKey, readKeys } from './openpgp.ts';

/** Debian publishes its keys in this package, in every suite. */
export const KEYRING_PACKAGE = 'debian-archive-keyring';
export const SYSTEM_KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const SYSTEM_RETIRED_KEYRING = '/usr/share/keyrings/debian-archive-removed-keys.gpg';

export interface Trust {
  /** The fingerprints of the keys, or of the subkeys, that make the signatures. */
  fingerprints: string[];
  /** Files of this machine whose keys count too, if they are there. */
  keyrings: string[];
}

/**
 * Each release has an automatic key and a stable release key. A suite is also signed by the automatic key of the
 * release before it, so these reach one release further. `gpg --show-keys --with-subkey-fingerprints` lists new ones.
 */
const CURRENT_KEYS = {
  bullseye: ['A7236886F3CCCAAD148A27F80E98404D386FA1D9', 'A4285295FC7B1A81600062A9605C66F00D6C9793'],
  bookworm: ['4CB50190207B4758A3F73A796ED0E7B82643E131', '4D64FEC119C2029067D6E791F8D2585B8783D481'],
  trixie: ['B8E5F13176D2A7A75220028078DBA3BC47EF2265', '41587F7DB8C774BCCF131416762F67A0B2C39DE4'],
};

const RETIRED_KEYS = {
  lenny: ['150C8614919D8446E01E83AF9AA38DCD55BE302B', '7F5A44454C724A65CBCD4FB14D270D06F42584E6'],
  squeeze: ['9FED2BCBDCD29CDF762678CBAED4B06F473041FA', '0E4EDE2C7F3E1FC0D033800E64481591B98321F9'],
  wheezy: ['A1BD8E9D78F7FE5C3E65D8AF8B48AD6246925553', 'ED6D65271AACF0FF15D123036FB2A1C265FFB764'],
  jessie: ['126C0D24BD8A2942CC7DF8AC7638D0442B90D010', '75DDC3C4A499F1A18CB5F3C8CBF8D6FD518E17E1'],
  stretch: ['16E90B3FDF65EDE3AA7F323C04EE7237B7D453EC', '067E3C456BAE240ACEE88F6FEF0F382A1A7B6500'],
  buster: ['0146DC6D4A0B2914BDED34DB648ACFD622F3D138', '6D33866EDD8FFA41C0143AEDDCC9EFBF77E11517'],
};

export const MIRROR_TRUST: Trust = {
  fingerprints: Object.values(CURRENT_KEYS).flat(),
  keyrings: [SYSTEM_KEYRING],
};

export const ARCHIVE_TRUST: Trust = {
  fingerprints: [...MIRROR_TRUST.fingerprints, ...Object.values(RETIRED_KEYS).flat()],
  keyrings: [SYSTEM_KEYRING, SYSTEM_RETIRED_KEYRING],
};

/** Trusts the keys in one file, and no others. */
export function trustOnly(keyring: string): Trust {
  if (!existsSync(keyring)) throw new Error(`There is no keyring at ${keyring}.`);
  return { fingerprints: [], keyrings: [keyring] };
}

export async function keysOnDisk({ keyrings }: Trust): Promise<PublicKey[]> {
  const read = (path: string): Promise<PublicKey[]> =>
    readFile(path)
      .then(readKeys)
      .catch((cause: unknown) => {
        throw new Error(`${path} cannot be read as an OpenPGP keyring.`, { cause });
      });
  return (await Promise.all(keyrings.filter(existsSync).map(read))).flat();
}

/** Nothing vouches for the package yet, so only the keys whose fingerprints are known are taken from it. */
export async function keysInPackage(deb: Uint8Array, { fingerprints }: Trust): Promise<PublicKey[]> {
  const keyrings = await filesInDeb(deb, 'data', /\/keyrings\/[^/]+\.(gpg|pgp|asc)$/);
  return keyrings.flatMap(readKeys).filter(({ fingerprint }) => fingerprints.includes(fingerprint));
}
