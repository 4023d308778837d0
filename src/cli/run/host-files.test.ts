import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../testing/cli.ts';
import { explainFailure, watchForFailures } from '../../sandbox/index.ts';
import { suggestDir, suggestNoIgnore } from './host-files.ts';

const root = tempFolder({
  'bin/job.sh': '',
  'bin/lib.sh': '',
  'bin/my data.txt': '',
  'lib/up.sh': '',
  '.env': '',
});

test.each([
  ['job.sh: line 1: ./lib.sh: No such file or directory', 'bin'],
  ['job.sh: line 2: /home/user/lib.sh: No such file or directory', 'bin'],
  ["cat: 'my data.txt': No such file or directory", 'bin'],
  ['job.sh: 1: .: cannot open ./lib.sh: No such file', 'bin'],
  ['job.sh: line 1: ./../lib/up.sh: No such file or directory', '.'],
  ['job.sh: line 1: other.sh: No such file or directory', undefined],
  ['job.sh: line 1: lib.sh: Permission denied', undefined],
  ['cat: /etc/passwd: No such file or directory', undefined],
])('%s suggests the folder %s', (error, dir) => {
  const suggested = suggestDir(`${error}\n`, join(root, 'bin/job.sh'))?.match(/--dir (\S+)/)?.[1];
  expect(suggested).toBe(dir && relative('.', join(root, dir)));
});

test('an ignored file is named, and one that was copied is not', () => {
  const suggest = (path) =>
    suggestNoIgnore(`x: ${path}: No such file`, root, { 'bin/lib.sh': '' }, '/home/user/p');
  expect(suggest('/home/user/p/.env')).toMatch(/^".env" .*--no-ignore/);
  expect([suggest('bin/lib.sh'), suggest('bin'), suggest('nowhere')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ['main.sh: line 1: docker: command not found\n', /called docker/],
  ['zsh: command not found: node\r\n', /called node/],
  ['main.sh: 1: ruby: not found\n', /called ruby/],
  ['/usr/bin/env: ‘node’: No such file or directory\n', /called node/],
  ['sudo: apt-get: command not found\n', /no apt-get: .*nothing can be installed/],
  ['curl: (6) Could not resolve host: example.test\n', /no network/],
  ['main.sh: line 1: x: command not found\n', /^$/],
  ['main.sh: line 1: type: node: not found\n', /^$/],
])('explains %j', (output, explanation) => expect(explainFailure(output) ?? '').toMatch(explanation));

test('a terminal gets each explanation once, however its output is cut', () => {
  const said = [];
  const watch = watchForFailures((explanation) => said.push(explanation));
  for (const piece of [
    'bash: doc',
    'ker: command not found',
    '\r\n$ ',
    'bash: docker: command not found\r\n',
  ])
    watch(Buffer.from(piece));
  expect(said).toEqual([expect.stringContaining('called docker')]);
});
