import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, repoRoot, tempFolder } from '../../testing/cli.ts';
import { readImports } from './imports.ts';
import { findViolations } from './rules.ts';
import { LAYERS } from './table.ts';

afterAll(removeTempFolders);

function violationsIn(files) {
  const imports = Object.entries(files).flatMap(([path, code]) => readImports(path, code));
  return findViolations(Object.keys(files), imports, LAYERS);
}

test.each([
  "import { a } from '../app/a.ts';",
  "import type { A } from '../app/a.ts';",
  "import '../app/a.css';",
  "import a from '../app/a.sh?raw';",
  "import '/src/app/a.ts';",
  "export { a } from '../app/a.ts';",
  "export type * from '../app/a.ts';",
  "const load = () => import('../app/a.ts');",
  'const load = (name) => import(`../app/${name}.ts`);',
  "type A = import('../app/a.ts').A;",
  "import.meta.glob(['../app/*.ts', '!**/b.ts']);",
  "new Worker(new URL('../app/a.ts', import.meta.url));",
])('an import from a higher layer is found in %s', (code) => {
  expect(violationsIn({ 'src/base/a.ts': `\n${code}` })).toEqual([
    'src/base/a.ts:2: base/ may not import app/, which lies above it in src.',
  ]);
});

test.each([
  ['src/blocks/a.ts', "import '../workshop/a.ts'", 'in the same row'],
  ['src/app/ui/a.tsx', "import '../services/run/a.ts'", 'ui/ may not import services/'],
  ['src/app/ui/a.css', ".a { composes: b from '../frame/b.css'; }", 'ui/ may not import frame/'],
  ['src/app/features/a/a.ts', "import '../../frame/a.ts'", 'features/ may not import frame/'],
  ['src/app/frame/a.ts', "import '../start.tsx'", 'frame/ may not import start.tsx'],
  ['src/app/features/a/a.ts', "import '../b/b.ts'", 'are independent'],
  ['src/app/features/all.ts', "export * from './b/b.ts'", 'are independent'],
  ['src/cli/a.ts', "import '../../scripts/a.ts'", 'may not import code from outside'],
  ['src/novel/a.ts', '', 'src/novel/ is in no layer'],
  ['src/app/novel/a.ts', '', 'src/app/novel/ is in no layer'],
])('%s is refused: %s', (path, code, message) => {
  expect(violationsIn({ [path]: code })).toEqual([expect.stringContaining(message)]);
});

test('imports that follow the layers pass, as does text that only looks like an import', () => {
  expect(
    violationsIn({
      'src/base/a.ts': `// import '../app/a.ts'\nconst text = "import '../app/a.ts'"; import 'zod';`,
      'src/workshop/a.ts': "import '../compare/a.ts'; import '../base/a.ts';",
      'src/app/main.ts': "import './frame/a.ts';",
      'src/app/frame/a.ts': "import.meta.glob('../features/*/feature.tsx');",
      'src/app/features/a/a.ts': "import '../feature.ts'; import '../../../../content/a.md?raw';",
    }),
  ).toEqual([]);
});

test('a cycle between folders is found once, though no file is in a cycle', () => {
  expect(
    violationsIn({
      'src/app/services/a/one.ts': "import '../b/deep/one.ts';",
      'src/app/services/b/two.ts': "import type { C } from '../c/one.ts';",
      'src/app/services/c/two.ts': "import('../a/two.ts');",
    }),
  ).toEqual([
    `src/app/services has an import cycle: a/ → b/ → c/ → a/
  src/app/services/a/one.ts:1 imports src/app/services/b/deep/one.ts
  src/app/services/b/two.ts:1 imports src/app/services/c/one.ts
  src/app/services/c/two.ts:1 imports src/app/services/a/two.ts`,
  ]);
});

test('a cycle cannot hide behind a file of the parent folder', () => {
  expect(
    violationsIn({
      'src/sandbox/index.ts': "export * from './b/b.ts';",
      'src/sandbox/a/a.ts': "import '../index.ts';",
      'src/sandbox/b/b.ts': "import '../a/a.ts';",
    }),
  ).toEqual([expect.stringContaining('a/ → index.ts → b/ → a/')]);
});

test('the command fails on a violation, but not on one in a test', () => {
  const upward = "import '../app/a.ts';";
  const { status, stderr } = spawnSync(
    process.execPath,
    [join(repoRoot, 'node_modules/tsx/dist/cli.mjs'), join(import.meta.dirname, 'main.ts')],
    { cwd: tempFolder({ 'src/base/a.ts': upward, 'src/base/a.test.ts': upward }), encoding: 'utf8' },
  );
  expect(stderr.match(/^src\S+/gm)).toEqual(['src/base/a.ts:1:']);
  expect(status).toBe(1);
});
