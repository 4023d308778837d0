import { toBytes, toText } from '../base/bytes.ts';
import { DEFAULT_ENTRY } from '../files/paths.ts';
import { TARGETS } from '../project/target.ts';
import { SandboxUsageError } from '../sandbox/errors.ts';
import type { RunOptions } from '../sandbox/types.ts';
import type { ScriptReport, Standard } from './report.ts';

export interface CheckOptions extends Pick<RunOptions, 'script' | 'entry' | 'files' | 'mounts'>, Standard {}

/** Finds what a script and the files that it sources need, without running them. */
export async function checkScript(options: CheckOptions): Promise<ScriptReport> {
  const { script, entry = DEFAULT_ENTRY, files, mounts, target } = options;
  if (typeof script !== 'string' && !(script instanceof Uint8Array)) {
    throw new SandboxUsageError('`script` must be text or bytes.');
  }
  if (target !== undefined && !TARGETS.includes(target)) {
    throw new SandboxUsageError(`There is no target "${target}". Choose one of ${TARGETS.join(', ')}.`);
  }
  const [{ Checker }, { readerOf }] = await Promise.all([
    import('./check.ts'),
    import('./follow-sources.ts'),
  ]);
  const scripts = [{ path: entry, text: toText(toBytes(script)) }];
  return new Checker().check(scripts, readerOf(files, mounts), options)[0] as ScriptReport;
}
