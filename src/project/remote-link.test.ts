import { expect, test } from 'vitest';
import { formatRemoteLink, parseRemoteLink } from './remote-link.ts';

const SHA = 'ab'.repeat(20);

function parse(fragment: string): string {
  const [route, ...rest] = fragment.split('/');
  return parseRemoteLink(route, rest.join('/'));
}

test.each([
  ['github/ada/tool', 'https://github.com/ada/tool'],
  ['github/ada/tool/lib/c%2B%2B', 'https://github.com/ada/tool/tree/HEAD/lib/c%2B%2B'],
  [`github/ada/tool_@${SHA}/a%281%29`, `https://github.com/ada/tool_/tree/${SHA}/a%281%29`],
  ['gist/0a1b', 'https://gist.github.com/0a1b'],
  [`gist/0a1b@${SHA}`, `https://gist.github.com/0a1b/${SHA}`],
  ['url/https://example.org/a%20b.sh?x=1&y=', 'https://example.org/a%20b.sh?x=1&y='],
  ['url/https%3A//example.org/a%281%29', 'https://example.org/a(1)'],
])('#%s stands for %s, also at the end of a sentence', (fragment, url) => {
  expect([parse(fragment), parse(`${fragment}).`)]).toEqual([url, url]);
  expect(formatRemoteLink(url)).toBe(fragment);
});

test('forms that people write by hand', () => {
  expect(parse('url/https%3A%2F%2Fexample.org%2Fa.sh')).toBe('https://example.org/a.sh');
  expect(parse('gist/ada/0a1b')).toBe('https://gist.github.com/0a1b');
  expect(parse('github/https://github.com/ada/tool')).toBe('https://github.com/ada/tool');
  expect(() => parse('url/javascript:alert(1)')).toThrow('must start with https://');
  expect(() => parse('github/ada')).toThrow('names no repository');
});

test('a link to the newest files names no commit', () => {
  expect(formatRemoteLink(`https://github.com/ada/tool/tree/${SHA}/lib`, { newest: true })).toBe(
    'github/ada/tool/lib',
  );
});
