import { afterAll, expect, test } from 'vitest';
import { toText } from '../../base/bytes.ts';
import { createSandbox } from '../node/index.ts';

const sandbox = await createSandbox({ jobs: 2 });
afterAll(() => sandbox.close());

const bash = (code, options = {}) => sandbox.exec({ command: ['bash', '-c', code], ...options });

test('every name for bash means the shell under test', async () => {
  const body = 'echo "${BASH_VERSINFO[1]}"';
  const lines = [
    '#!/bin/bash',
    '#!/usr/bin/env bash',
    '#! /usr/local/bin/bash -e',
    '#!/opt/homebrew/bin/bash',
    '',
  ];
  const folder = Object.fromEntries(
    lines.map((line, index) => [index, { content: `${line}\n${body}`, mode: 0o750 }]),
  );
  const all = await bash('for name in *; do "./$name"; done; pwd; stat -c %a 0', { folder, shell: '5.1' });
  expect(all.stdout).toBe('1\n1\n1\n1\n1\n/home/user/project\n750\n');
  expect((await sandbox.exec({ command: ['./4'], folder, shell: '5.3' })).stdout).toBe('3\n');
  const which = { tell: '#!/bin/bash\nreadlink /proc/$$/exe; sh -c "readlink /proc/\\$\\$/exe; :"; :' };
  const other = await sandbox.exec({ command: ['./tell'], folder: which, shell: 'ash' });
  expect(other.stdout).toBe('/usr/bin/busybox\n'.repeat(2));
});

test('reports what changed in the folder, and only that', async () => {
  const folder = {
    same: 'a',
    touched: 'a',
    edited: 'a',
    gone: 'a',
    chmodded: 'a',
    '.git/HEAD': 'a',
    'kept/x': 'a',
  };
  const code = `touch touched; printf b >edited; rm gone; chmod 600 chmodded; echo >.git/HEAD; echo >~/elsewhere
    mkdir -p new; ln -s /etc new/link; mkfifo pipe; truncate -s 6M large; truncate -s 1G huge; echo >$'\\377'; exit 1`;
  const { changes } = await bash(code, { folder, collectChanges: true });
  expect(Object.keys(changes.files)).toEqual(['chmodded', 'edited', 'large', 'new', 'new/link']);
  expect(changes).toMatchObject({
    files: {
      chmodded: { mode: 0o600 },
      edited: { content: Uint8Array.of(98) },
      'new/link': { symlink: '/etc' },
    },
    deleted: ['gone'],
    problems: [expect.stringContaining('UTF-8'), expect.stringContaining('"huge" is past the limit')],
  });
  expect(changes.files.large.content.length).toBe(6 * 2 ** 20);
  const rename = `perl -e 'rename "kept", "moved" or die $!'`;
  expect((await bash(`${rename}; cat edited gone moved/x`, { folder })).stdout).toBe('aaa');
});

test('tells a command that is missing from one that failed for lack of another', async () => {
  expect(await sandbox.exec({ command: ['nothing'] })).toMatchObject({ exitCode: 127, didNotStart: true });
  expect(await bash('nothing')).not.toHaveProperty('didNotStart');
  await expect(sandbox.exec({ command: [] })).rejects.toThrow('"command" must be');
});

test('a run is not held up by one that waits, and a terminal gets keys and sizes', async () => {
  const stopper = new AbortController();
  const waiting = bash('sleep 170', { signal: stopper.signal, timeoutMs: Number.POSITIVE_INFINITY });
  let screen = '';
  const { exitCode } = await sandbox.exec({
    command: ['bash'],
    stdin: 'stty size; exit 7\n',
    terminal: { cols: 80, rows: 24, followSize: (resize) => resize({ cols: 99, rows: 33 }) },
    onOutput: (_, bytes) => {
      screen += toText(bytes);
    },
  });
  stopper.abort();
  expect([exitCode, screen, (await waiting).outcome]).toEqual([
    7,
    expect.stringContaining('33 99'),
    'stopped',
  ]);
});
