import { expect } from 'vitest';
import type { Sandbox } from '../index.ts';

/** Runs each line, and compares what it prints. */
export async function expectOutputs(sandbox: Sandbox, cases: Record<string, string>) {
  const script = Object.keys(cases).map((line) => `{ ${line}; } 2>&1; printf '\\0'`);
  const { stdout } = await sandbox.run({ script: script.join('\n'), timeoutMs: 170_000 });
  const outputs = stdout.split('\0');
  const got = Object.keys(cases).map((line, index) => [line, outputs[index]?.trim()]);
  expect(Object.fromEntries(got)).toEqual(cases);
}
