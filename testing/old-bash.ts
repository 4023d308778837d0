// A loopback archive for the tests of adding old bash. They test the way in, and never what an old bash does.
import { ARCHIVED_SUITES } from '../src/site/old-bash.ts';
import { runCli } from './cli.ts';
import {
  controlOf,
  makePackage,
  makeSigner,
  publishSuite,
  serveRepository,
  stopSigners,
  tarOf,
} from './debian.ts';

/** No old binary is tracked, so each suite gets the guest's real bash 5.1 with that suite's version written into it. */
export async function serveOldBash() {
  const { stdoutBytes } = await runCli(['run', '-'], { stdin: 'cat /usr/local/bin/bash-5.1' });
  const signer = makeSigner({ isExpired: true });
  const archive = await serveRepository();
  for (const [version, suite] of ARCHIVED_SUITES) {
    const program = Buffer.from(stdoutBytes.toString('latin1').replaceAll('5.1\0', `${version}\0`), 'latin1');
    const bash = await makePackage(
      controlOf('bash', { Version: version }),
      await tarOf({ './bin/bash': program }),
    );
    Object.assign(archive.files, publishSuite(suite, [bash], signer, true));
  }
  stopSigners();
  return { archive, env: { DEBIAN_ARCHIVE: archive.url, DEBIAN_KEYRING: signer.keyring } };
}

export type OldBash = Awaited<ReturnType<typeof serveOldBash>>;

/** The path of a version's package in that archive. */
export const packageOf = (version: string): string => `pool/main/b/bash/bash_${version}_i386.deb`;
