// Asks the checker about the versions that will not run. It brings the parser with it, so import it lazily.

import { toBytes, toText } from '../base/bytes.ts';
import { analyzeWithSources, readerOf } from '../compat/follow-sources.ts';
import { isNewer, parseVersion, type VersionFinding } from '../compat/index.ts';
import { DEFAULT_ENTRY } from '../files/paths.ts';
import type { BashVersion } from '../sandbox/shells.ts';
import type { RunOptions, Shell } from '../sandbox/types.ts';
import type { Forecast } from './not-run.ts';
import type { Expectation } from './types.ts';

type Located = VersionFinding & { path?: string };

type Scripts = Pick<RunOptions, 'script' | 'entry' | 'files' | 'folder' | 'mounts'>;

function findingsOf({ script, entry = DEFAULT_ENTRY, files, folder, mounts }: Scripts): Located[] {
  const read = readerOf({ ...folder, ...files }, mounts);
  return analyzeWithSources(entry, toText(toBytes(script)), read).flatMap(({ path, analysis }) =>
    analysis.findings.flatMap((finding) =>
      'version' in finding ? { ...finding, ...(path !== entry && { path }) } : [],
    ),
  );
}

function toExpectation({ kind, version, message, path, line }: Located): Expectation {
  const cause = message.replace(/( needs bash [\d.]+)?\.$/, '');
  return { kind: kind === 'feature' ? 'fails' : 'may-differ', version, cause, ...(path && { path }), line };
}

export function forecastFor(options: Scripts, chosen: readonly Shell[]): Forecast {
  // Newest first, since the newest feature is the one that sets the minimum.
  const findings = findingsOf(options).sort((a, b) => Number(b.version) - Number(a.version));
  const running = chosen.flatMap(({ id }) => parseVersion(id) ?? []);

  return (version: BashVersion) => {
    const isLacking = (finding: Located) => finding.kind === 'feature' && isNewer(finding.version, version);
    // A change matters if no shell that runs is on this version's side of it.
    const isUnseen = (finding: Located) =>
      finding.kind === 'behaviour' &&
      running.every((other) => isNewer(finding.version, other) !== isNewer(finding.version, version));
    const finding = findings.find(isLacking) ?? findings.find(isUnseen);
    return finding && toExpectation(finding);
  };
}
