import { describe, expect, it } from 'vitest';
import { toBytes } from '../../../base/bytes.ts';
import { describeRun } from './describe.ts';
import { findErrors } from './find-errors.ts';
import { Transcript } from './transcript.ts';

const PATHS = ['main.sh', 'lib/main.sh', 'my lib.sh'];
const places = (output) => findErrors(output, PATHS).map(({ path, line, message }) => [path, line, message]);

describe('findErrors', () => {
  it.each([
    ['main.sh: line 3: foo: command not found', 'main.sh', 3, 'foo: command not found'],
    ['./lib/main.sh: line 12: x: unbound variable', 'lib/main.sh', 12, 'x: unbound variable'],
    ['/home/user/my lib.sh: line 1: oops', 'my lib.sh', 1, 'oops'],
    ['Name: main.sh: line 2: oops', 'main.sh', 2, 'oops'],
    ['main.sh: eval: line 2: syntax error', 'main.sh', 2, 'syntax error'],
    ['main.sh: 4: Bad substitution', 'main.sh', 4, 'Bad substitution'],
    ['main.sh:5: command not found: foo', 'main.sh', 5, 'command not found: foo'],
    ['main.sh:cd:5: no such file or directory: x', 'main.sh', 5, 'no such file or directory: x'],
    ['main.sh[6]: foo: inaccessible or not found', 'main.sh', 6, 'foo: inaccessible or not found'],
  ])('reads %s', (output, ...place) => {
    expect(places(output)).toEqual([place]);
  });

  it.each([
    'domain.sh: line 3: oops',
    '/tmp/main.sh: line 3: oops',
    '../main.sh: line 3: oops',
    'main.sh: line 0: oops',
  ])('ignores %s', (output) => expect(places(output)).toEqual([]));

  it('marks a syntax error once, and an error in a loop once', () => {
    const error = "main.sh: line 2: syntax error near unexpected token `fi'\n";
    expect(places(`${error}main.sh: line 2: \`fi'\n${error}`)).toHaveLength(1);
  });
});

describe('Transcript', () => {
  it('drops escape sequences and joins characters that came in pieces', () => {
    const transcript = new Transcript();
    for (const byte of toBytes('\x1b[1;31mgrün\x1b[0m\x1b]0;title\x07\r\n'))
      transcript.add(Uint8Array.of(byte));
    expect(transcript.text()).toBe('grün\n');
  });

  it('keeps only the two ends of a flood', () => {
    const transcript = new Transcript();
    for (const text of ['first\n', ...Array(100).fill('y\n'.repeat(10_000)), 'last\n'])
      transcript.add(toBytes(text));
    expect(transcript.text()).toMatch(/^first\n.*last\n$/s);
    expect(transcript.text().length).toBeLessThan(70_000);
  });
});

it('describeRun names the ending and reads out the end of long output', () => {
  expect(describeRun({ outcome: 'stopped', exitCode: 137, durationMs: 1500 }, '')).toBe(
    'Stopped after 1.5 s. No output.',
  );
  expect(describeRun({ outcome: 'exited', exitCode: 2, durationMs: 40 }, `${'x'.repeat(999)}end`)).toMatch(
    /^Exit 2 after 40 ms\. The output ends with: x{397}end$/,
  );
});
