import { expect, test } from 'vitest';
import { listFolders } from '../../services/mounts/browse.ts';
import { matchPaths } from './match-paths.ts';
import { followKey, listRows } from './rows.ts';
import { findText, MAX_LINES, toPattern } from './search/find-text.ts';

test('the keys move through a tree as ARIA describes', () => {
  const folders = listFolders({
    'main.sh': '',
    'lib/log.sh': '',
    'lib/net/get.sh': '',
    none: { directory: true },
  });
  const rows = listRows(folders, new Set(['lib', 'none']));
  expect(rows.map(({ path }) => path)).toEqual(['lib', 'lib/net', 'lib/log.sh', 'none', 'main.sh']);
  function press(from: string, key: string) {
    const step = followKey(
      rows,
      rows.find(({ path }) => path === from),
      key,
    );
    return step?.path ?? step;
  }
  expect(['lib', 'lib/net', 'none'].map((from) => press(from, 'ArrowRight'))).toEqual([
    'lib/net',
    'toggle',
    'none',
  ]);
  expect(['lib', 'lib/net', 'main.sh'].map((from) => press(from, 'ArrowLeft'))).toEqual([
    'toggle',
    'lib',
    'main.sh',
  ]);
  expect([press('main.sh', 'L'), press('lib', 'l'), press('lib', 'Tab')]).toEqual([
    'lib',
    'lib/log.sh',
    undefined,
  ]);
});

test('quick open prefers a name’s start, then a name, then a folder, then scattered letters', () => {
  const paths = ['lib/long.sh', 'log/a.sh', 'catalog.sh', 'src/deep/Log.sh', 'main.sh'];
  const found = matchPaths(paths, 'log');
  expect(found.map(({ path }) => path)).toEqual(['src/deep/Log.sh', 'catalog.sh', 'log/a.sh', 'lib/long.sh']);
  expect(found.map(({ places }) => places).at(-1)).toEqual([4, 5, 7]);
  expect(matchPaths(paths, 'deep log')).toHaveLength(1);
});

test.each([
  ['$a[', {}, ['1:6', '2:1']],
  ['$a[', { matchCase: true }, ['1:6']],
  ['echo', { wholeWord: true }, ['1:1']],
  ['^\\w+$', { regex: true }, ['3:1']],
])('a search for %s with %j', (query, options, places) => {
  const { files } = findText(
    [{ path: 'a', text: '\ufeffecho $a[0]\r\n$A[1]\nechoes\n' }],
    toPattern(query, options),
  );
  expect(files[0].lines.map(({ line, column }) => `${line}:${column}`)).toEqual(places);
});

test('a search counts the lines that it does not list', () => {
  const text = 'x\n'.repeat(MAX_LINES);
  const { files, ...counts } = findText(
    [
      { path: 'a', text },
      { path: 'b', text },
    ],
    /x/,
  );
  expect([files.length, counts]).toEqual([1, { lineCount: MAX_LINES * 2, fileCount: 2 }]);
});
