// The shapes that `bashlab run --json` prints. Programs read them, so fields may be added but never changed.
import { isUtf8 } from 'node:buffer';
import type { Comparison, ShellRun } from '../../compare/index.ts';

function base64UnlessText(bytes: Uint8Array): string | undefined {
  return isUtf8(bytes) ? undefined : Buffer.from(bytes).toString('base64');
}

export function runToJson({ shell, result }: ShellRun) {
  const { stdout, stderr, exitCode, outcome, durationMs, notice, unfetched } = result;
  return {
    shell: shell.id,
    version: shell.version,
    stdout,
    stderr,
    stdoutBase64: base64UnlessText(result.stdoutBytes),
    stderrBase64: base64UnlessText(result.stderrBytes),
    exitCode,
    outcome,
    durationMs,
    notice,
    unfetched,
  };
}

export function comparisonToJson({ verdict, headline, summary, varies, groups, runs, notRun }: Comparison) {
  return {
    same: verdict === 'same',
    verdict,
    headline,
    summary,
    varies,
    groups: groups.map(({ shells, status }) => ({ shells: shells.map((shell) => shell.id), status })),
    results: runs.map(runToJson),
    notRun,
  };
}
