import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import markdownItPlugin from './markdown-it.ts';
import { markPage } from './mkdocs-page.ts';
import remarkPlugin from './remark.ts';

const site = 'https://example.org/lab';
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const render = (text) => new MarkdownIt({ html: true }).use(markdownItPlugin, { site }).render(text);
const decode = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

const READERS = {
  'markdown-it': (text) =>
    [...render(text).matchAll(/data-bashlab="(.*?)"/g)].map(([, mark]) => decode(mark)),
  MkDocs: (text) => markPage(text).marks.map(decode),
};

test.each(Object.entries(READERS))('%s carries settings, skips and documented output', (_, marksOf) => {
  const page = [
    fence(`bash shell=5.1 stdin='"><b>$&'`, 'cat'),
    'Output:\n',
    fence('console', 'a'),
    `<!-- bashlab: skip -->\n${fence('sh', 'make install')}`,
    fence('bash skip id=base', 'x=1'),
    fence('bash', 'true'),
    '# Other\n',
    fence('text', 'not output'),
    `\`\`\`\`md\n${fence('bash', 'quoted')}\`\`\`\`\n`,
  ];
  expect(marksOf(page.join('\n'))).toEqual([
    JSON.stringify({ shell: '5.1', stdin: '"><b>$&', output: 'a\n' }),
    'skip',
    JSON.stringify({ id: 'base', skip: '' }),
    '{}',
  ]);
});

test('only a page with something to run gets the script, once', () => {
  expect(render(fence('bash', 'a').repeat(2)).match(/<script.*/g)).toEqual([
    `<script defer src="${site}/embed.js"></script>`,
  ]);
  expect(render(fence('bash skip', 'a') + fence('js', 'b'))).not.toContain('<script');
});

test('MkDocs keeps its own words and the indentation, and loses ours', () => {
  const { markdown } = markPage('!!! note\n\n    ```bash title="a skip" shell=5.1\n    ls\n    ```\n');
  expect(markdown).toContain('    bashlabmark0x\n\n    ```bash title="a skip"\n    ls\n    ```\n');
});

test('remark reads a comment that the tree has lost', () => {
  const source = `<!-- bashlab: shell=5.3 -->\n${fence('bash', 'ls')}`;
  const code = { type: 'code', lang: 'bash', value: 'ls', position: { start: { line: 2 } } };
  const tree = { type: 'root', children: [code] };
  // Astro passes an argument even where there are no options.
  remarkPlugin({ site })(undefined)(tree, source);
  expect(tree.children).toMatchObject([
    { data: { hProperties: { dataBashlab: '{"shell":"5.3"}' } }, children: [code] },
    { data: { hName: 'script', hProperties: { src: `${site}/embed.js` } } },
  ]);
});

test('a wrong set-up is explained', () => {
  expect(() => new MarkdownIt().use(markdownItPlugin)).toThrow('needs `copyTo`');
  expect(() => remarkPlugin({ site, mounts: ['lib'] })).toThrow('`mounts` needs `copyTo`');
  expect(() => remarkPlugin({ site })({ type: 'root' })).toThrow('Write bashlab(options)');
});
