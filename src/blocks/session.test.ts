import { expect, test } from 'vitest';
import { printsAsWritten, readSession, scriptOf, withOutputs } from './session.ts';

test.each([
  ['$ a\n1\n\n2\n$ b\n', ['a', '1\n\n2', 'b', '']],
  ['# First\n(venv) ada@host:~/x$ a\n1\n\n# Then\n[ada@host x]$ b\n$\n', ['a', '1', 'b', '', '', '']],
  ['$ a \\\n  -b\n1\n', ['a \\\n  -b', '1']],
  ['$ a |\n> b\n> 1\n', ['a |\nb', '> 1']],
  ['$ diff a b\n> 1\n', ['diff a b', '> 1']],
  ['$ for i in 1\n> do a\n> done\n1\n', ['for i in 1\ndo a\ndone', '1']],
  ['$ f() {\n  a\n}\n$ f\n1\n', ['f() {\n  a\n}', '', 'f', '1']],
  ['$ cat <<E\n$ a\n> b\nE\n1\n', ['cat <<E\n$ a\n> b\nE', '1']],
  ["$ a # it's \\\n1\n", ["a # it's \\", '1']],
  ['$ # only this\n$ a &\n1\n', ['# only this', '', 'a &', '1']],
  ['$ echo )\nerror\n$ echo "a\nerror\n$ b\n', ['echo )', 'error', 'echo "a', 'error', 'b', '']],
  ['$ a\n$5 each\n', ['a', '$5 each']],
])('%j is read', (code, parts) => {
  expect(readSession(code).flatMap(({ code, output }) => [code, output.join('\n')])).toEqual(parts);
});

test.each(['$cmd a\n', '$(a)\n', 'cat <<E\n$ a\nE\n', ''])('%j is a script', (code) => {
  expect([readSession(code), scriptOf(code)]).toEqual([undefined, code]);
});

test('a comment after a command passes as a note and as output', () => {
  const [command] = readSession('$ a\n1\n# b\n\n# c\n');
  expect(['1\n', '1\n# b\n', '1\n# x\n'].map((text) => printsAsWritten(command, text))).toEqual([
    true,
    true,
    false,
  ]);
});

test('new output changes nothing else, and is refused if it would read as a command', () => {
  const session = (output) => `# Start\n$ a \\\n> b\n${output}\n# Next\n$ c\npid [...]\n`;
  expect(withOutputs(session('old\n'), ['x\ny', 'pid 4\n'])).toBe(session('x\ny\n'));
  expect(withOutputs(session('old\n'), ['$ rm x\n', 'pid 4\n'])).toBeUndefined();
});
