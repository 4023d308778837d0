import { execFileSync } from 'node:child_process';
import { chmodSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { tempFolder } from '../../../testing/cli.ts';
import { MOUNT_LIMIT } from '../limits.ts';
import { readWorkTree } from './read-work-tree.ts';

afterEach(() => vi.unstubAllEnvs());

const FILES = {
  '.gitignore': '*.log\nbuild/\n',
  'a.sh': '',
  'a.log': '',
  'tracked.log': '',
  'build/x': '',
  'new/b.sh': '',
  'new/b.log': '',
};

function git(cwd, ...args) {
  execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@test.invalid', ...args], {
    cwd,
    stdio: 'pipe',
  });
}

function repository(files = FILES) {
  const folder = tempFolder(files);
  git(folder, 'init');
  return folder;
}

async function filesIn(folder, options?) {
  const entries = Object.entries(await readWorkTree(folder, options));
  return entries.flatMap(([path, entry]) =>
    'content' in Object(entry) && !path.includes('.git') ? path : [],
  );
}

test('keeps modes, links, .git and tracked files, and leaves out what git ignores', async () => {
  const folder = repository({ ...FILES, 'sub/.gitignore': 'own', 'sub/own': '', 'sub/c.log': '' });
  git(join(folder, 'sub'), 'init');
  git(join(folder, 'sub'), 'commit', '--allow-empty', '-m', 'first');
  git(folder, 'add', '-f', 'tracked.log', 'sub');
  chmodSync(join(folder, 'a.sh'), 0o750);
  chmodSync(join(folder, 'new'), 0o700);
  symlinkSync('a.sh', join(folder, 'link'));
  expect(await filesIn(folder)).toEqual(['a.sh', 'new/b.sh', 'sub/c.log', 'tracked.log']);
  expect(await readWorkTree(folder)).toMatchObject({
    'a.sh': { mode: 0o750 },
    new: { directory: true, mode: 0o700 },
    link: { symlink: 'a.sh' },
    '.git/HEAD': {},
  });
  expect(await filesIn(join(folder, 'new'))).toEqual(['b.sh']);
  expect(await filesIn(join(folder, 'build'))).toEqual(['x']);
  expect(await filesIn(folder, { ignore: false })).toContain('build/x');
  expect(await filesIn(folder, { exclude: [join(folder, 'new')] })).not.toContain('new/b.sh');
});

test('a folder in no repository still has its .gitignore, unless there is no git', async () => {
  const folder = tempFolder(FILES);
  const onNotice = vi.fn();
  expect(await filesIn(folder, { onNotice })).toEqual(['a.sh', 'new/b.sh']);
  vi.stubEnv('PATH', folder);
  expect(await filesIn(folder, { onNotice })).toContain('a.log');
  expect(onNotice.mock.calls).toEqual([[expect.stringContaining('git could not be run')]]);
});

test('what is ignored does not count towards the limit, and .git is dropped to meet it', async () => {
  const folder = repository({ ...FILES, '.git/large': '' });
  const onNotice = vi.fn();
  for (const path of ['build/x', '.git/large']) truncateSync(join(folder, path), MOUNT_LIMIT.bytes + 1);
  expect(await readWorkTree(folder, { onNotice })).not.toHaveProperty(['.git/HEAD']);
  expect(onNotice).toHaveBeenCalledWith(expect.stringContaining('without .git'));
  await expect(readWorkTree(folder, { ignore: false })).rejects.toThrow('larger than the limit of 50 MB');
});
