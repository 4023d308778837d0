import { selectShells } from '../../compare/index.ts';
import { DEFAULT_SHELL, demandFetched } from '../../sandbox/index.ts';
import { listShells } from '../../sandbox/node/index.ts';
import { formatParting, formatTrace } from '../../trace/format.ts';
import { findParting, isInLibrary, type Trace, traceRun } from '../../trace/index.ts';
import { runToJson } from './json.ts';
import { replayable } from './replayable.ts';
import { endingOf, type ScriptFlags, withScript } from './with-script.ts';

export interface TraceFlags extends ScriptFlags {
  libraries?: boolean;
}

/** As with diff(1). */
const Exit = { same: 0, parted: 1, noAnswer: 2 };

function traceToJson(trace: Trace) {
  const { shell, truncated, truncation, steps, processes, scopes, output } = trace;
  return { ...runToJson({ shell, result: trace }), truncated, truncation, steps, processes, scopes, output };
}

/** Not indented, since a trace may run to many megabytes. */
const toJson = (value: unknown) => `${JSON.stringify(value)}\n`;

/** Resolves to the command's exit code. */
export async function traceFile(path: string, args: string[], flags: TraceFlags): Promise<number> {
  const ids = [...new Set(flags.shell ?? [DEFAULT_SHELL])];
  if (ids.length > 2 || ids.includes('all')) {
    throw new Error('A trace is of one shell, or of two. "bashlab run --shell all" finds two that differ.');
  }
  // An unknown shell is reported before the guest is started.
  selectShells(await listShells(), ids);
  const [shell, other] = ids;
  const color = process.stdout.isTTY && process.stdout.hasColors();

  return withScript(path, args, flags, async (sandbox, options, input) => {
    const stdin = input && other ? replayable(input) : input;
    const first = await traceRun(sandbox, { ...options, shell, stdin });
    if (!other) {
      const skip = flags.libraries ? undefined : isInLibrary;
      process.stdout.write(flags.json ? toJson(traceToJson(first)) : formatTrace(first, { color, skip }));
      return endingOf(first);
    }
    const second = await traceRun(sandbox, { ...options, shell: other, stdin });
    const traces: [Trace, Trace] = [demandFetched(first), demandFetched(second)];
    const parting = findParting(first, second);
    process.stdout.write(
      flags.json
        ? toJson({ parting, traces: traces.map(traceToJson) })
        : formatParting(traces, parting, { color }),
    );
    if (traces.some(({ outcome }) => outcome === 'stopped')) return { exitCode: Exit.noAnswer };
    if (parting) return { exitCode: Exit.parted };
    const isWhole = traces.every(({ outcome, truncated }) => outcome === 'exited' && !truncated);
    return { exitCode: isWhole ? Exit.same : Exit.noAnswer };
  });
}
