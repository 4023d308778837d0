import { expect, test } from 'vitest';
import { formatAddress, parseAddress } from './address.ts';

const url = 'https://example.org/a/b.workshop?x=1/2';

test.each([
  ['workshop/arrays', { source: { kind: 'site', id: 'arrays' } }],
  ['workshop/arrays/quoting', { source: { kind: 'site', id: 'arrays' }, stepId: 'quoting' }],
  ['workshop-file/arrays/quoting', { source: { kind: 'file', id: 'arrays' }, stepId: 'quoting' }],
  [`workshop-url/${url}`, { source: { kind: 'url', url } }],
  [`workshop-url/quoting/${url}`, { source: { kind: 'url', url }, stepId: 'quoting' }],
])('#%s', (fragment, address) => {
  expect(formatAddress(address)).toBe(fragment);
  expect(parseAddress(address.source.kind, fragment.replace(/^.*?\//, ''))).toEqual(address);
});

test('a link survives the end of a sentence, and being encoded', () => {
  expect(parseAddress('site', 'arrays/quoting).').stepId).toBe('quoting');
  expect(parseAddress('url', encodeURIComponent(url)).source.url).toBe(url);
});

test.each(['', 'javascript:alert(1)', 'step/data:text/plain,x'])(
  '"%s" is not the URL of a workshop',
  (path) => {
    expect(() => parseAddress('url', path)).toThrow('must start with https://');
  },
);
