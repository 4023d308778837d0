import { expect } from 'vitest';
import type { RunOptions, Sandbox } from '../../sandbox/index.ts';
import { readTrace, type Trace, type TraceReader, traceRun } from '../index.ts';

/** A line for each step: its line, text, words, status and changes, indented by its depth. */
export function outline(trace: Trace): string[] {
  const reader = readTrace(trace);
  return trace.steps.map(({ line, text, words, status, changes }, step) => {
    const changed = changes.map(
      ({ scope, name, index, value }) =>
        `${scope ? `${scope}.` : ''}${name}${index ? `[${index}]` : ''}=${value}`,
    );
    const parts = [line, text, words.map((word) => `<${word}>`).join(''), `→ ${status}`, ...changed];
    return '  '.repeat(reader.depthOf(step)) + parts.filter(Boolean).join(' ');
  });
}

/** The variables of the step's own process, outermost first. */
export function variablesAt(reader: TraceReader, step: number, options?: { whole: boolean }): string[] {
  return (reader.stateAt(step, options).at(-1)?.scopes ?? []).flatMap((scope) =>
    scope.variables.map(({ name, value, elements, hidden, changed }) => {
      const content = value ?? elements.map((each) => `[${each.index}]${each.value}`).join(' ');
      return `${scope.name ? `${scope.name}.` : ''}${name}=${content}${hidden ? ' (hidden)' : ''}${changed ? ' (changed)' : ''}`;
    }),
  );
}

/** Every place that the trace names exists, nothing is inside what came later, and no output is lost. */
export function expectSound({ steps, processes, scopes, output, stdout, stderr }: Trace): void {
  for (const list of [steps, processes, scopes]) {
    expect(list.filter(({ parent }, index) => parent !== null && !(parent < index))).toEqual([]);
  }
  expect(steps.filter((step) => !processes[step.process] || !scopes[step.scopeId])).toEqual([]);
  const printed = (name: string) => output.map(({ stream, text }) => (stream === name ? text : '')).join('');
  expect([printed('stdout'), printed('stderr')]).toEqual([stdout, stderr]);
}

/** Runs a script with and without the probe, and demands the same bytes and status. */
export async function expectUnchanged(sandbox: Sandbox, options: RunOptions): Promise<Trace> {
  const run = { timeoutMs: 300_000, ...options };
  const [plain, trace] = [await sandbox.run(run), await traceRun(sandbox, run)];
  const [expected, actual] = [plain, trace].map(({ stdoutBytes, stderrBytes, exitCode, outcome }) => ({
    streams: [stdoutBytes, stderrBytes].map((bytes) =>
      Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''),
    ),
    exitCode,
    outcome,
  }));
  expect(actual).toEqual(expected);
  expect(trace.steps.length).toBeGreaterThan(0);
  expect(trace.truncation ?? '').not.toContain('damaged');
  expectSound(trace);
  return trace;
}
