import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { useSandbox } from '../../../testing/guest.ts';
import type { Recording } from '../../sandbox/index.ts';
import { formatTrace } from '../format.ts';
import { findParting, MAX_STEPS, readTrace, traceRun } from '../index.ts';
import { EXAMPLES } from '../read/notes.ts';
import { replay } from '../record/replay.ts';
import { expectSound, variablesAt } from './helpers.ts';

const sandbox = useSandbox();
const trace = (script, options = {}) => traceRun(sandbox(), { script, ...options });
const examplePath = (id) => new URL(`../../../content/examples/${id}/main.sh`, import.meta.url);
const traceExample = (id, shell = '5.2') => trace(readFileSync(examplePath(id)), { shell });

function notesOf(result) {
  const reader = readTrace(result);
  const all = result.steps.flatMap(({ line }, step) =>
    reader.notesAt(step).map(({ text }) => `${line}: ${text}`),
  );
  return [...new Set(all)];
}

describe('the notes show the cause, and only in the half of an example that has the mistake', () => {
  test.each(
    Object.entries({
      'nameref-collision': [
        '6: The nameref `target` reached the local `words` of `add_words`, not the global `words`, which that local hides.',
      ],
      'append-in-a-pipeline': [
        '3: Each part of a pipeline is a subshell, so the change to `host` was lost when it ended.',
        '4: Each part of a pipeline is a subshell, so the change to `hosts` was lost when it ended.',
      ],
      'append-to-sparse-array': ['10: `queue[2]` already held “cy”, which this replaced with “dee”.'],
      'forgotten-local': [
        '3: `careless` has no local `i`, so this changed the `i` of `three_times`, further up the stack.',
      ],
      'return-by-echo': [
        '9: “two words *.log” was not in quotes, so it was split into 3 words: “two”, “words” and “*.log”.',
        '9: “*.log” was taken as a pattern, and matched 2 files: “a.log” and “b.log”.',
      ],
      'unset-reveals-outer': [
        '3: This removed the `result` of `double`, so the name now means the `result` of `main`.',
        '4: `assign_above` has no local `result`, so this changed the `result` of `main`, further up the stack.',
      ],
      'nameref-append': [],
    }),
  )('%s', async (id, notes) => {
    expect(notesOf(await traceExample(id))).toEqual(notes);
  });

  test('every note links to an example that exists', () => {
    expect(Object.values(EXAMPLES).filter((id) => !existsSync(examplePath(id)))).toEqual([]);
  });
});

test('the reader follows namerefs, enters calls and moves about', async () => {
  const reader = readTrace(await traceExample('nameref-append'));
  // The steps are: fruits=, append, local, shift, +=, printf and echo.
  expect(variablesAt(reader, 1)).toEqual(['fruits=[0]apple']);
  expect(reader.stateAt(1)[0]?.scopes.at(-1)).toMatchObject({
    name: 'append',
    args: ['fruits', 'banana', 'blood orange'],
  });
  expect(variablesAt(reader, 1, { whole: true })).toEqual([
    'fruits=[0]apple [1]banana [2]blood orange (changed)',
  ]);
  const [globals, call] = reader.stateAt(4)[0]?.scopes ?? [];
  expect(globals?.variables[0]?.elements.map(({ changed }) => changed)).toEqual([false, true, true]);
  expect(call?.variables).toMatchObject([
    { kind: 'nameref', value: 'fruits', reaches: { scopeId: 0, name: 'fruits' } },
  ]);
  expect(reader.stepsChanging({ scopeId: 0, name: 'fruits' })).toEqual([0, 4]);
  expect(reader.stepsInside(1)).toEqual([2, 3, 4]);
  expect([reader.over(1, 1), reader.over(5, -1), reader.out(3, 1), reader.out(3, -1)]).toEqual([5, 1, 5, 1]);
  expect([reader.next(6, 1), reader.out(0, 1), reader.next(1, 1, (step) => step.line < 7)]).toEqual([
    undefined,
    undefined,
    4,
  ]);
  expect([4, 5, 6].map((step) => reader.outputAt(step).length)).toEqual([0, 1, 2]);
  expect(() => reader.stateAt(7)).toThrow('There is no step 7');

  const loop = readTrace(await trace('for i in 1 2 3; do\n  :; eval ": 1; : 1"\ndone\nf() {\n  :\n}'));
  expect([...loop.lineCounts('main.sh')]).toEqual([
    [1, 3],
    [2, 3],
  ]);
  expect([loop.nextOnLine('main.sh', 1, 0), loop.nextOnLine('main.sh', 1, 10)]).toEqual([5, 0]);
});

describe('two shells', () => {
  const part = async (script) =>
    findParting(await trace(script, { shell: '5.2' }), await trace(script, { shell: '5.3' }));

  test.each([
    [
      'words',
      'f() { : "$1"; }; f "${BASH_VERSINFO[1]}"',
      0,
      'became “f” and “2” on bash 5.2, and “f” and “3” on bash 5.3.',
    ],
    ['changes', ':; v=${BASH_VERSINFO[1]}', 1, 'set `v` to “2” on bash 5.2, and set `v` to “3” on bash 5.3.'],
    [
      'status',
      'x=$( ((BASH_VERSINFO[1] > 2)) && echo new)',
      1,
      'ended with status 1 on bash 5.2, and 0 on bash 5.3.',
    ],
    [
      'output',
      'cat <<<"${BASH_VERSINFO[1]}"',
      0,
      'wrote to stdout “2\\n” on bash 5.2, and “3\\n” on bash 5.3.',
    ],
    [
      'command',
      'case 2 in "${BASH_VERSINFO[1]}") : a ;; *) : b ;; esac',
      1,
      '`: a` on line 1 on bash 5.2, and `: b` on line 1 on bash 5.3.',
    ],
  ])('part at the first difference in %s', async (what, script, step, text) => {
    expect(await part(script)).toEqual({ what, steps: [step, step], text: expect.stringContaining(text) });
  });

  test('do not part because processes took turns in another order', async () => {
    const script = '(./pause 1; : a) & (./pause 2; : b) & wait';
    const pause = '#!/bin/sh\n[ "$1" != "$(cat slow)" ] || sleep 0.5';
    const [first, second] = [
      await trace(script, { files: { pause, slow: '1' } }),
      await trace(script, { files: { pause, slow: '2' } }),
    ];
    expect([first, second].map(({ steps }) => steps.at(-1)?.text)).toEqual([': a', ': b']);
    expect(findParting(first, second)).toBeNull();
  });
});

describe('limits', () => {
  test('after the last step that is recorded, the script runs on', async () => {
    const result = await trace('echo first; for i in {1..10100}; do :; done; echo "$i"; exit 3');
    expect(result).toMatchObject({ truncated: true, stdout: 'first\n10100\n', exitCode: 3 });
    expect(result.truncation).toContain('20,000 steps');
    expect(result.steps).toHaveLength(MAX_STEPS);
    expect(result.output.map(({ step }) => step)).toEqual([0, null]);
  });

  test('long values, arrays and lists of words are cut, and say so', async () => {
    const result = await trace(
      `printf -v s %4095sé; s+=more; a=({1..1500}); a+=(x); : "\${a[@]}"; a=(1); b=("$s")`,
    );
    const [first, second, third, fourth, fifth] = result.steps;
    expect(result.truncated).toBe(false);
    expect([first, second].map((step) => step?.changes)).toMatchObject(
      Array(2).fill([{ value: ' '.repeat(4095), truncated: true }]),
    );
    expect(third?.changes).toHaveLength(1001);
    expect(fourth?.changes).toMatchObject([{ name: 'a', truncated: true }]);
    expect([fifth?.words.length, fifth?.truncated]).toEqual([1000, true]);
    const reader = readTrace(result);
    const last = (step) => reader.stateAt(step)[0]?.scopes[0]?.variables.at(-1);
    expect([3, 5, 6].map((step) => [last(step)?.elements.length, last(step)?.truncated])).toEqual([
      [1000, true],
      [1, false],
      [1, true],
    ]);
  });

  test.each([
    ['500 nested calls', 'f() { (($1)) && f $(($1 - 1)); }; f 600; echo done'],
    ['16 MB', 'printf -v s %4000s; set -- "$s"{,,,}{,,,}{,,,}; for i in {1..80}; do : "$@"; done; echo done'],
  ])('recording ends at %s', async (limit, script) => {
    const result = await trace(script);
    expect(result).toMatchObject({
      truncated: true,
      stdout: 'done\n',
      truncation: expect.stringContaining(limit),
    });
    expectSound(result);
  });
});

describe('runs that go wrong', () => {
  const statuses = ({ steps }) => steps.map(({ text, status }) => `${text} ${status}`);

  test('keep their steps so far', async () => {
    const timedOut = await trace('x=1; sleep 60', { timeoutMs: 3000 });
    expect([timedOut.outcome, ...statuses(timedOut)]).toEqual(['timeout', 'x=1 0', 'sleep 60 null']);

    const controller = new AbortController();
    const stopped = await trace('echo go; sleep 60', {
      signal: controller.signal,
      onOutput: () => controller.abort(),
    });
    expect([stopped.outcome, stopped.steps[0]?.text]).toEqual(['stopped', 'echo go']);

    expect(statuses(await trace('x=1; kill -KILL $$'))).toEqual(['x=1 0', 'kill -KILL $$ 137']);
    const rebooted = await trace('x=1; sudo reboot; sleep 60');
    expect([rebooted.outcome, rebooted.steps[0]?.text]).toEqual(['crashed', 'x=1']);
  });

  test('a syntax error and a stop before the start give empty traces', async () => {
    expect(await trace('fi')).toMatchObject({
      exitCode: 2,
      steps: [],
      output: [{ step: null, stream: 'stderr' }],
    });
    expect(await trace(':', { signal: AbortSignal.abort() })).toMatchObject({
      outcome: 'stopped',
      steps: [],
    });
  });

  test('a shell that is not bash is refused', async () => {
    await expect(trace(':', { shell: 'dash' })).rejects.toThrow('Only bash can be traced');
    await expect(trace(':', { shell: '9' })).rejects.toThrow('There is no shell "9"');
  });

  test('whatever is written over the recording, the trace can be read', async () => {
    const run = { script: readFileSync(examplePath('return-by-echo')) };
    let recording: Recording = { records: new Uint8Array(), writes: [] };
    const onRecorded = (recorded) => {
      recording = recorded;
    };
    const result = await sandbox().run({
      ...run,
      recording: { maxSteps: 100, maxBytes: 100_000, onRecorded },
    });
    const words = recording.records.length / 4;
    const damage = fc.array(fc.tuple(fc.nat(words - 1), fc.oneof(fc.nat(20), fc.nat())), {
      minLength: 1,
      maxLength: 30,
    });
    let damagedCount = 0;
    const property = fc.property(damage, (edits) => {
      const records = Uint8Array.from(recording.records);
      for (const [at, value] of edits) new Uint32Array(records.buffer)[at] = value;
      const damaged = {
        ...result,
        shell: { id: '5.2', name: 'bash', version: '' },
        ...replay({ ...recording, records }, result, run),
      };
      damagedCount += Number(damaged.truncated);
      expectSound(damaged);
      const reader = readTrace(damaged);
      for (const step of damaged.steps.keys()) reader.stateAt(step);
      expect(formatTrace(damaged)).not.toMatch(/[^\P{Cc}\n]/u);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
    expect(damagedCount).toBeGreaterThan(50);
  });
});

test('an ordinary run loads no probe, even after a traced one', async () => {
  const script = 'grep -c probe /proc/$$/maps';
  expect((await trace(script)).stdout).not.toBe('0\n');
  expect((await sandbox().run({ script })).stdout).toBe('0\n');
});
