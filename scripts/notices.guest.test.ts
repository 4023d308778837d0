import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repoRoot } from '../testing/cli.ts';
import { NOTICES_FILE } from './notices.ts';

// One package for each way into an output: a chunk, a worker, the service worker and a style sheet's asset.
test.each([
  ['site', ['react', 'v86', '@wasm-fmt/shfmt', 'workbox-core', '@fontsource-variable/inter']],
  ['browser', ['birpc', 'v86']],
  ['cli', ['commander', 'v86']],
])('dist/%s carries the notices of what it bundles', (output, names) => {
  const text = readFileSync(join(repoRoot, 'dist', output, NOTICES_FILE), 'utf8');
  expect(text.match(/(?<=^## )\S+/gm)).toEqual(expect.arrayContaining(names));
});
