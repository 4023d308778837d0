import { readdirSync, readFileSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../testing/cli.ts';
import { writeChanges } from './write-changes.ts';

test('writes files, folders and links that stay inside', async () => {
  const out = join(tempFolder(), 'new/5.2');
  const files = {
    'bin/tool': { content: 'x', mode: 0o6700 },
    'bin/again': { symlink: '../bin/tool' },
    empty: { directory: true },
  };
  for (const _ of ['first', 'second']) expect(await writeChanges(out, files)).toEqual([]);
  expect(statSync(join(out, 'bin/again')).mode & 0o7777).toBe(0o700);
  expect(readlinkSync(join(out, 'bin/again'))).toBe('../bin/tool');
  expect(readdirSync(join(out, 'empty'))).toEqual([]);
});

test('nothing lands outside, whatever the names are and whatever is there already', async () => {
  const root = tempFolder({ 'outside/kept': 'mine', 'out/5.2/old': '' });
  const [outside, out] = [join(root, 'outside'), join(root, 'out/5.2')];
  symlinkSync(outside, join(out, 'folder'));
  symlinkSync(join(outside, 'kept'), join(out, 'file'));
  symlinkSync(outside, join(root, 'out/5.3'));
  const refused = {
    '../../outside/kept': 'x',
    [join(outside, 'kept')]: 'x',
    absolute: { symlink: outside },
    up: { symlink: '../../outside' },
    chain: { symlink: 'here/..' },
    'sub/.GIT/config': 'x',
  };
  const files = { here: { symlink: '.' }, ...refused, 'up/kept': 'x', 'folder/kept': 'x', file: 'x' };
  expect(await writeChanges(out, files)).toHaveLength(Object.keys(refused).length);
  await writeChanges(join(root, 'out/5.3'), { kept: 'x' });
  expect(readdirSync(outside)).toEqual(['kept']);
  expect(readFileSync(join(outside, 'kept'), 'utf8')).toBe('mine');
  expect(readdirSync(out).sort()).toEqual(['file', 'folder', 'here', 'old', 'up']);
});
