import { expect, test } from 'vitest';
import { projectFromScript } from '../../../project/project.ts';
import { listFolders, resolveFile } from './browse.ts';
import { mountsToShare } from './sharing.ts';
import { resolveMounts, useMountLayers } from './store.ts';

const url = (name) => `https://example.org/${name}.zip`;
const mount = (name, layer, from) => ({ name, layer, url: from, tree: { from: layer } });

useMountLayers.setState({
  site: [mount('course', 'site'), mount('local', 'site')],
  browser: [mount('local', 'browser'), mount('web', 'browser', url('web'))],
  fetched: new Map([[url('agreed'), { tree: { from: 'link' } }]]),
});

test("a link's mount hides the visitor's of the same name, but only once it is fetched", () => {
  const resolve = (refs) => resolveMounts(useMountLayers.getState(), refs);
  const sources = (refs) =>
    Object.fromEntries(resolve(refs).mounted.map(({ name, tree }) => [name, tree.from]));
  expect(sources([])).toEqual({ course: 'site', local: 'browser', web: 'browser' });
  expect(sources([{ name: 'local', url: url('agreed') }]).local).toBe('link');

  const unknown = [{ name: 'web', url: url('other') }, { name: 'absent' }];
  expect(resolve([...unknown, { name: 'course' }]).missing).toEqual(unknown);
});

test('a link carries only the mounts that the project mentions', () => {
  expect(mountsToShare(projectFromScript('ls /mnt/website /mnt/course'))).toEqual({
    mounts: [],
    leftBehind: [],
    unused: ['local', 'web'],
  });
  expect(mountsToShare(projectFromScript('. /mnt/web/a.sh', { args: ['/mnt/local'] }))).toEqual({
    mounts: [{ name: 'local' }, { name: 'web', url: url('web') }],
    leftBehind: ['local'],
    unused: [],
  });
});

test.each(['cd /mnt; . web/a.sh', '. "/mnt/$name/a.sh"', 'ls /mnt/w*'])('%s may use any mount', (script) => {
  expect(mountsToShare(projectFromScript(script)).mounts.map(({ name }) => name)).toEqual(['local', 'web']);
});

const tree = {
  'a.sh': '',
  'bin/tool': { symlink: '../lib/current/x.sh' },
  'lib/current': { symlink: 'v2' },
  'lib/v2/x.sh': '',
  loop: { symlink: 'loop' },
  out: { symlink: '../a.sh' },
  tmp: { directory: true },
};

test('folders are listed before files', () => {
  const folders = listFolders(tree);
  expect(folders.get('')).toEqual(['bin', 'lib', 'tmp', 'a.sh', 'loop', 'out']);
  expect(folders.get('lib')).toEqual(['lib/v2', 'lib/current']);
  expect(folders.get('tmp')).toEqual([]);
});

test('links are followed for as long as they stay inside', () => {
  expect(['bin/tool', 'loop', 'out'].map((path) => resolveFile(tree, path))).toEqual([
    'lib/v2/x.sh',
    undefined,
    undefined,
  ]);
});
