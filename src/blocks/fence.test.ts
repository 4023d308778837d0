import { expect, test } from 'vitest';
import { readFence } from './fence.ts';

const code = 'echo a\n';

test.each([
  ['bash shell=5.1 stdin="a b" exit=1 title="x"', { shell: '5.1', stdin: 'a b' }],
  ['{.bash #first shell=5.1}', { id: 'first', shell: '5.1' }],
  ['{ #first .sh readonly }', { id: 'first', readonly: '' }],
  ['bash {shell="5.3 5.1"}', { shell: '5.3' }],
  ['bash shell=all', {}],
  ['{code-block} bash', {}],
  ['bash:line-numbers{1,3} [in a terminal] "trace" /skip/ frame="terminal" ins={2}', {}],
  [`Bash files='{"a": "&lt;"}' builds-on`, { files: '{"a": "<"}', 'builds-on': '' }],
])('%s has its attributes', (info, attributes) => {
  const reading = readFence({ info, code });
  expect([reading.attributes, reading.skipped]).toEqual([attributes, undefined]);
});

test.each(['', 'js', 'bashrc', 'shell=5.1', '{.python .bash}', 'output'])('%j is no shell block', (info) => {
  expect(readFence({ info, code })).toBeUndefined();
});

test.each([
  ['bash skip', undefined, 'it is marked skip'],
  ['{.bash .no-run}', undefined, 'it is marked no-run'],
  ['sh,ignore', undefined, 'it is marked ignore'],
  ['bash', '<!-- bashlab: skip -->\n', 'it is marked skip'],
  ['bash', '{/* bashlab skip */}', 'it is marked skip'],
  ['bash', '<!-- skip this in print -->', undefined],
  ['console', undefined, 'it has no $ prompt'],
])('%s under %j: %s', (info, comment, reason) => {
  expect(readFence({ info, code }, { comment }).skipped).toBe(reason);
});

test.each([
  [code, 'output', 'One two three four five six seven.', 'a\n', true],
  [code, 'text', 'This prints:', 'a\n', true],
  [code, 'text title="Output"', '', 'a\n', true],
  [code, '', 'Then edit the file:', 'a\n', false],
  [code, 'console', '', '$ ls\n', undefined],
  [code, 'text', 'One two three four five six seven.', 'a\n', undefined],
  ['$ echo a\n', 'output', '', 'a\n', true],
  ['$ echo a\n', 'text', '', 'a\n', undefined],
])(
  'after %j, %j with the lead-in %j and the text %j is sure output: %s',
  (code, info, leadIn, text, isSure) => {
    const { output } = readFence({ info: 'bash', code }, { next: { info, code: text, leadIn } });
    expect(output?.isSure).toBe(isSure);
  },
);
