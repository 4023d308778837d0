import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, repoRoot, tempFolder } from '../testing/cli.ts';

afterAll(removeTempFolders);

// The real build takes minutes, so this package has our `prepare` and a build that writes one file.
const clone = tempFolder({
  'package.json': JSON.stringify({
    name: 'prepared',
    version: '1.0.0',
    type: 'module',
    scripts: {
      prepare: JSON.parse(readFileSync(join(repoRoot, 'package.json'), 'utf8')).scripts.prepare,
      build: 'echo > built',
    },
  }),
  'scripts/prepare.js': readFileSync(join(repoRoot, 'scripts/prepare.js')),
});

const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--offline'], { cwd, encoding: 'utf8', stdio: 'pipe' });

test("a git URL and npm pack are built, and a clone's own install is not", () => {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args], {
      cwd: clone,
      stdio: 'pipe',
    });
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Start');

  const app = tempFolder({ 'package.json': '{}' });
  npm(app, 'install', '--no-audit', `git+${pathToFileURL(clone)}`);
  expect(existsSync(join(app, 'node_modules/prepared/built'))).toBe(true);

  npm(clone, 'install', '--no-audit');
  expect(existsSync(join(clone, 'built'))).toBe(false);

  expect(npm(clone, 'pack')).toMatch(/prepared-1\.0\.0\.tgz\n$/);
  expect(existsSync(join(clone, 'built'))).toBe(true);
}, 120_000);
