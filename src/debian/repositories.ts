import { ARCHIVE_TRUST, MIRROR_TRUST, type Trust, trustOnly } from './keys.ts';

const DEFAULT_MIRROR = 'https://mirrors.kernel.org/debian';
const DEFAULT_ARCHIVE = 'https://archive.debian.org/debian';

export interface Repository {
  /** The folder that holds `dists` and `pool`, with no slash at the end. */
  url: string;
  trust: Trust;
}

function repository(url: string, trust: Trust, keyring = process.env.DEBIAN_KEYRING): Repository {
  return { url: url.replace(/\/+$/, ''), trust: keyring ? trustOnly(keyring) : trust };
}

/** Where Debian's current releases are. */
export function debianMirror(): Repository {
  return repository(process.env.DEBIAN_MIRROR || DEFAULT_MIRROR, MIRROR_TRUST);
}

/** Where Debian's old releases are. `keyring` is a file of keys to trust in place of Debian's. */
export function debianArchive(keyring?: string): Repository {
  return repository(process.env.DEBIAN_ARCHIVE || DEFAULT_ARCHIVE, ARCHIVE_TRUST, keyring);
}

export function hostOf({ url }: Repository): string {
  return URL.canParse(url) ? new URL(url).host : url;
}
