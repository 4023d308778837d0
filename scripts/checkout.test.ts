// What a clone needs in order to build on Windows and macOS.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { removeTempFolders, repoRoot, tempFolder } from '../testing/cli.ts';

afterAll(removeTempFolders);

const git = (...args) => execFileSync('git', args, { cwd: repoRoot, encoding: 'utf8' });
const readJson = (path) => JSON.parse(readFileSync(join(repoRoot, path), 'utf8'));

describe.runIf(existsSync(join(repoRoot, '.git')))('the tracked files', () => {
  test('keep their line endings under core.autocrlf', () => {
    const folder = tempFolder();
    git('-c', 'core.autocrlf=true', 'checkout-index', `--prefix=${folder}/`, 'images/init.sh');
    expect(readFileSync(join(folder, 'images/init.sh'), 'utf8')).toMatch(/^[^\r]*\n$/);
  });

  test('have no symbolic link, no two names that differ only in case, and no name that Windows refuses', () => {
    expect(git('ls-files', '--stage')).not.toMatch(/^120000/m);
    const paths = git('ls-files', '-z').split('\0').filter(Boolean);
    const withFolders = new Set(
      paths.flatMap((path) => path.split('/').map((_, end, parts) => parts.slice(0, end + 1).join('/'))),
    );
    const lower = [...withFolders].map((path) => path.toLowerCase());
    expect(lower.filter((path, index) => lower.indexOf(path) !== index)).toEqual([]);
    expect(
      lower.filter((path) => /[<>:"\\|?*]|[. ]$|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|$)/.test(path)),
    ).toEqual([]);
  });
});

test('the versions of Node that are accepted are those of Vite', () => {
  const { node } = readJson('node_modules/vite/package.json').engines;
  expect([node, readJson('package.json').engines.node]).toEqual(Array(2).fill('^20.19.0 || >=22.12.0'));
  // In an empty folder, a version that is accepted gets as far as the missing lock file.
  const cwd = tempFolder();
  const isRefused = (version) => {
    const pretend = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}.0'})`;
    const args = ['--import', pretend, join(repoRoot, 'scripts/install.js')];
    return String(spawnSync(process.execPath, args, { cwd }).stderr).includes('Bashlab needs Node');
  };
  const versions = ['20.18', '20.19', '21.7', '22.11', '22.12', '24.0'];
  expect(versions.filter(isRefused)).toEqual(['20.18', '21.7', '22.11']);
});
