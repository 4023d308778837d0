import { expect, test } from 'vitest';
import { projectFromFolder } from './from-folder.ts';
import { projectFromScript } from './project.ts';
import { toProjectFolder } from './project-folder.ts';

const SCRIPT = '#!/bin/bash\n';

test.each([
  [['install.sh', 'lib/util.sh', 'bin/tool', 'other.sh'], 'bin/tool'],
  [['tool.sh', 'main.sh'], 'main.sh'],
  [['.ci/run', 'install.sh', 'run_tests.sh', 'src/deep/go.sh'], 'src/deep/go.sh'],
  [['tests/unit/a.bats', 'install.sh'], 'install.sh'],
])('of %j, Run starts %s', (paths, entry) => {
  const tree = Object.fromEntries(paths.map((path) => [path, SCRIPT]));
  expect(projectFromFolder(tree, 'Tool').project.entry).toBe(entry);
});

test('bytes, executable bits, links and empty folders are kept, and .git is not', () => {
  const { project, notes } = projectFromFolder(
    {
      'a.sh': { content: '#!/bin/sh\r\n', executable: false },
      data: { content: new Uint8Array([0]), executable: true },
      link: { symlink: 'a.sh' },
      empty: { directory: true },
      '.git/HEAD': 'ref',
    },
    'tool',
  );
  expect(project).toMatchObject({
    shell: 'dash',
    files: [
      { path: 'a.sh', content: '#!/bin/sh\r\n', executable: false },
      { path: 'data', content: new Uint8Array([0]), executable: true },
    ],
    extras: [
      { path: 'link', symlink: 'a.sh' },
      { path: 'empty', directory: true },
    ],
  });
  expect(notes).toEqual(['Its .git folder is left out.']);
});

test('a folder with no script gets one, and one with settings keeps them', () => {
  const { project, notes } = projectFromFolder({ 'a.csv': '1' }, 'data');
  expect([project.entry, project.files.length, notes.length]).toEqual(['main.sh', 2, 1]);
  const shared = projectFromScript('true', { entry: 'lib/x', args: ['a'], description: 'About *x*' });
  expect(projectFromFolder(toProjectFolder(shared), 'x').project).toEqual(shared);
});

test('a folder past the limit is refused', () => {
  const tree = Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`${index}.sh`, '']));
  expect(() => projectFromFolder(tree, 'many')).toThrow('more than the limit of 500 files');
});
