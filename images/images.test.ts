import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { removeTempFolders, tempFolder } from '../testing/cli.ts';

// The cache's place is read as the modules load.
const cache = tempFolder();
vi.stubEnv('BASHLAB_CACHE', cache);
const { cached } = await import('./cache.ts');
const { licenceNames, markCompiled } = await import('./licences.ts');
const { readImportGraph, readRecipe } = await import('./recipe.ts');

afterAll(removeTempFolders);

test('a step that fails leaves nothing, and one that succeeds is not repeated', async () => {
  const make = vi.fn(async (folder) => writeFileSync(join(folder, 'file'), ''));
  await expect(
    cached('step', 'key', (folder) => make(folder).then(() => Promise.reject(new Error('cut')))),
  ).rejects.toThrow('cut');
  expect(existsSync(join(cache, 'step-key'))).toBe(false);
  await cached('step', 'key', make);
  expect(readdirSync(await cached('step', 'key', make))).toEqual(['file']);
  expect(make).toHaveBeenCalledTimes(2);
});

test('the import graph follows every kind of import but that of types', async () => {
  const root = tempFolder({
    'a.ts': `import {\n  type B,\n  b,\n} from './b.ts';\nimport type { T } from './types.ts';\nimport 'node:fs';`,
    'b.ts': `export * from './in/c.ts';\nexport const b = 'b';\nimport * as z from 'zod/mini';`,
    'in/c.ts': `import '../a.ts';\nconst d = () => import('./d.ts');`,
    'in/d.ts': `const e = await import('@scope/name/deep.js');`,
  });
  const { modules, packages } = await readImportGraph(root, ['a.ts']);
  expect([...modules.keys()]).toEqual(['a.ts', 'b.ts', 'in/c.ts', 'in/d.ts']);
  expect([...packages]).toEqual(['zod', '@scope/name']);
});

test("the guest's cache key covers what goes into the snapshot, and not the page or the tests", async () => {
  const inputs = [...(await readRecipe()).keys()];
  expect(inputs).toEqual(
    expect.arrayContaining([
      ...['machine/machine.ts', 'guest/manifest.ts', 'protocol.ts', 'emulator/v86.ts'].map(
        (path) => `src/sandbox/${path}`,
      ),
      ...['images/agent/agent.c', 'images/rootfs/etc/passwd', 'images/init.sh', 'images/packages.ts'],
      'node_modules/v86',
    ]),
  );
  expect(inputs.filter((path) => /^src\/app|\.test\.ts$|^package\.json$/.test(path))).toEqual([]);
});

test('licences are read from either form of copyright file', () => {
  expect(licenceNames('License: GPL-3+\n text\n\nLicense: MIT\nLicense: GPL-3+')).toEqual(['GPL-3+', 'MIT']);
  expect(licenceNames('See /usr/share/common-licenses/LGPL-2.1.')).toEqual(['LGPL-2.1']);
});

test('the compiled bash keeps every call that the probe looks for', () => {
  const namesIn = (path, pattern) =>
    Array.from(
      readFileSync(join(import.meta.dirname, path), 'utf8').matchAll(pattern),
      ([, name]) => name,
    ).sort();
  const wrapped = namesIn('probe/patch.c', /(?<!define )WRAPPED(?:_IF_CALLED)?\((\w+)\)/g);
  expect(wrapped).toContain('execute_command_internal');
  expect(namesIn('bash/traced.h', /^TRACED\(.*, (\w+)\);/gm)).toEqual(wrapped);
});

test('the list of packages says what a release compiles', () => {
  const notices = markCompiled(
    [
      { name: 'bash', version: '5.2-2+b1', origin: 'bash, Debian trixie' },
      { name: 'bash', version: '5.1-2', origin: 'bash, Debian bullseye' },
      { name: 'linux-source-6.1', version: '6.1', origin: 'linux, Debian bookworm' },
    ],
    '5.2-2',
  );
  const compiled = notices.filter(({ origin }) => origin.endsWith('compiled'));
  expect(compiled.map(({ name, version }) => `${name} ${version}`)).toEqual([
    'bash (the program) 5.2-2',
    'linux-source-6.1 6.1',
  ]);
});
