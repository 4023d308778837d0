import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { renderLesson } from './render.tsx';

const renderers = {
  image: (path) => (path === 'a b.png' ? 'data:own' : undefined),
  step: (id) => (id === 'next' ? '#workshop/w/next' : undefined),
  code: (text, info) => <pre>{`${info}:${text}`}</pre>,
};

const html = (text) => renderToStaticMarkup(renderLesson(text, renderers));

test.each([
  ['## A *b* `<c>`', '<h4>A <em>b</em> <code>&lt;c&gt;</code></h4>'],
  ['3. a\n4. b', '<ol start="3"><li>a</li><li>b</li></ol>'],
  ['```bash  compare\nls\n```', '<pre>bash,compare:ls</pre>'],
  ['![x](../../images/a%20b.png)', '<p><img src="data:own" alt="x"/></p>'],
  ['[x](../02-next/lesson.md)', '<p><a href="#workshop/w/next">x</a></p>'],
  ['[x](https://a.test)', '<p><a href="https://a.test" target="_blank" rel="noreferrer">x</a></p>'],
  ['main.sh', '<p>main.sh</p>'],
  ['<img src=x>', '<p>&lt;img src=x&gt;</p>'],
  ['![x](https://a.test/images/a%20b.png)', '<p><em>[Image not in this workshop: x]</em></p>'],
  ['[x](//a.test) [y](/embed.html)', '<p>x y</p>'],
])('%j', (text, expected) => {
  expect(html(text)).toBe(expected);
});

test('no mixture of hostile pieces gives a tag or an address that could run or fetch', () => {
  const pieces = [
    ...[
      '<script>',
      '<img src=x onerror=y>',
      '<style>',
      '<',
      '>',
      '"',
      '&#106;',
      '\n',
      '\n\n',
      '> ',
      '|a|\n|-:|\n',
    ],
    ...['![a](', '[a](', '[a]: ', '[a]', '![a]', ')', ' "t")', '```', '`', '*'],
    ...[
      'javascript:x',
      'JaVa\tscript:x',
      'data:image/png;base64,AA',
      '//a.test',
      'https://a.test/x.png',
      '#x',
    ],
  ];
  const harmless =
    /^<\/?(p|ul|li|ol|blockquote|em|strong|table|thead|tbody|tr|t[hd]|code|pre|h[45]|[bh]r\/|a)( (href="(#|https:\/\/)[^"]*"|target="_blank"|rel="noreferrer"|data-align="right"))*>$/;
  const property = fc.property(
    fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: 'max' }),
    (parts) => {
      for (const tag of html(parts.join('')).match(/<[^>]*>/g) ?? []) expect(tag).toMatch(harmless);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 1000 });
});
