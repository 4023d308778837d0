import { expect, test } from 'vitest';
import { projectFromScript } from '../project/index.ts';
import { encodeFragment } from '../project/link.ts';
import { chainOf } from './block.ts';
import { parseTimeoutMs } from './settings.ts';
import { toProject } from './to-project.ts';

const pageUrl = 'https://docs.example.org/guide/page.html';
const block = (attributes = {}, code = 'echo\n') => ({ code, attributes });

test('attributes become a project', () => {
  const attributes = {
    shell: '5.1',
    compare: '5.1, dash',
    entry: 'bin/go.sh',
    args: `-n "a b"`,
    stdin: 'in',
    files: '{"a.txt": "one"}',
    mounts: 'lib=../lib.zip https://example.org/other.tar.gz',
  };
  expect(toProject([block(attributes)], { pageUrl })).toEqual({
    files: [
      { path: 'bin/go.sh', content: 'echo\n' },
      { path: 'a.txt', content: 'one' },
    ],
    entry: 'bin/go.sh',
    shell: '5.1',
    compare: ['5.1', 'dash'],
    args: ['-n', 'a b'],
    stdin: 'in',
    mounts: [
      { name: 'lib', url: 'https://docs.example.org/lib.zip' },
      { name: 'other', url: 'https://example.org/other.tar.gz' },
    ],
  });
});

test("a link supplies all but the block's own code", () => {
  const fields = { shell: 'dash', args: ['x'], files: [{ path: 'a', content: new Uint8Array([0, 255]) }] };
  const project = encodeFragment(projectFromScript('old', fields));
  expect(toProject([block({ project }, 'new')], { pageUrl })).toEqual(projectFromScript('new', fields));
});

test('files and the shell carry over from an earlier block, and arguments do not', () => {
  const first = block({ shell: '5.1', args: 'x', files: '{"a": "1", "b": "1"}' });
  const { shell, args, files } = toProject([first, block({ files: '{"b": "2"}' })], { pageUrl });
  expect({ shell, args }).toEqual({ shell: '5.1', args: [] });
  expect(files.slice(1, 3).map(({ content }) => content)).toEqual(['1', '2']);
});

test('builds-on leads back by id or by position, and never forward', () => {
  const [a, b, c, d] = [
    block({ id: 'a' }),
    block({}, 'b'),
    block({ 'builds-on': 'a' }),
    block({ 'builds-on': '' }),
  ];
  expect(chainOf(d, [a, b, c])).toEqual([a, c, d]);
  expect(() => chainOf(c, [b])).toThrow('no earlier block with the id "a"');
});

test.each([
  [{ files: '{a: 1}' }, 'files must be JSON'],
  [{ files: '{"a": 1}' }, 'files must be JSON'],
  [{ files: '{"../a": ""}' }, 'climbs out'],
  [{ files: '{"main.sh": ""}' }, 'appears twice'],
  [{ args: '["a", 1]' }, 'args must be a JSON list'],
  [{ args: `it's` }, 'not closed'],
  [{ mounts: 'x=file:///etc' }, 'needs an http or https address'],
  [{ project: 'v1/AAAA' }, 'link'],
])('%j is refused', (attributes, reason) => {
  expect(() => toProject([block(attributes)], { pageUrl })).toThrow(reason);
});

test.each(['', '0', '-1', 'soon'])('a timeout of %j is refused', (text) => {
  expect(() => parseTimeoutMs(text)).toThrow('number of seconds');
});
