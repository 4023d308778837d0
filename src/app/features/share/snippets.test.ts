import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { markdownLink } from '../../../base/markdown.ts';
import { parseFiles } from '../../../blocks/settings.ts';
import { decodeLink } from '../../../project/link.ts';
import { projectFromScript } from '../../../project/project.ts';
import { elementCode, iframeCode, readsKeyboard } from './snippets.ts';

const baseUrl = new URL('https://example.org/lab/');

test('a title stays text in a Markdown link', () => {
  const html = new MarkdownIt({ html: true }).renderInline(
    markdownLink('a](x) <b> *${b[0]}*', 'https://example.org/a)#v1/x'),
  );
  expect(html).toBe('<a href="https://example.org/a%29#v1/x">a](x) &lt;b&gt; *${b[0]}*</a>');
});

test('a script and its settings stay text in the embed code', () => {
  const project = projectFromScript('echo "</code>" &\n', {
    shell: '5.1',
    args: ["it's"],
    stdin: 'a\r\n',
    files: [{ path: 'b.txt', content: '<b>' }],
    mounts: [{ name: 'lib', url: 'https://example.org/my lib.zip' }, { name: 'local' }],
  });
  expect(elementCode(project, baseUrl)?.split('\n')).toEqual([
    '<script type="module" src="https://example.org/lab/embed.js"></script>',
    `<div><bash-lab shell="5.1" args='["it&#39;s"]' stdin="a&#13;&#10;" files='{"b.txt":"&lt;b&gt;"}' mounts="lib=https://example.org/my%20lib.zip"><pre><code>echo "&lt;/code&gt;" &amp;</code></pre></bash-lab></div>`,
  ]);
});

test('an empty first line survives in the embed code, so that line numbers stay true', () => {
  expect(elementCode(projectFromScript('\necho $LINENO\n'), baseUrl)).toContain(
    '<code>&#10;\necho $LINENO</code>',
  );
});

test('the element packs a project with a binary file, as the iframe always does', () => {
  const project = projectFromScript('cat a', { files: [{ path: 'a', content: new Uint8Array([0]) }] });
  expect(decodeLink(elementCode(project, baseUrl).match(/<bash-lab project="(.*?)">/)[1])).toEqual(project);
  const [, src] = iframeCode(project, baseUrl, 'Title').match(
    /src="(https:\/\/example\.org\/lab\/embed\.html#.*?)"/,
  );
  expect(decodeLink(src)).toEqual(project);
});

test('a block compares only when asked, whichever shells are ticked', () => {
  const ticked = projectFromScript('true', { compare: ['5.1', '5.3'] });
  const all = projectFromScript('true');
  const framed = (...args) =>
    decodeLink(/src="(.*?)"/.exec(iframeCode(ticked, baseUrl, 'T', ...args))[1]).compare;
  expect(elementCode(ticked, baseUrl)).toContain('<bash-lab shell="5.2">');
  expect(elementCode(ticked, baseUrl, { compare: true })).toContain(
    '<bash-lab shell="5.2" compare="5.1 5.3">',
  );
  expect(elementCode(all, baseUrl, { compare: true })).toContain('<bash-lab shell="5.2" compare>');
  expect([framed(), framed({ compare: true })]).toEqual([[], ['5.1', '5.3']]);
  expect(iframeCode(all, baseUrl, 'T', { compare: true })).toContain('embed.html?compare#');
});

test('a file named __proto__ reaches the block', () => {
  const files = [{ path: '__proto__', content: 'kept' }];
  const [, json] = /files='(.*?)'/.exec(elementCode(projectFromScript('true', { files }), baseUrl));
  expect(parseFiles(json)).toEqual(files);
});

test('Markdown leaves the embed code as it is', () => {
  const code = elementCode(projectFromScript('a=*b*\n\n \n\t# c ${#a}\n\n    echo `d` \\*\n'), baseUrl);
  expect(new MarkdownIt({ html: true }).render(code).trim()).toBe(code);
  expect(code).not.toMatch(/\t|\{#/);
});

test.each([
  ['read -rp "Name <first>? " name', true],
  ['select a in b c; do break; done', true],
  ['while IFS= read -r line; do :; done', true],
  ['while IFS= read -r line; do :; done <file', false],
  ['ls | while read a; do :; done', false],
  ['read a b <<<"1 2"', false],
  ['echo "; read this" # read it', false],
])('whether %j reads the keyboard', (script, expected) => {
  expect(readsKeyboard(projectFromScript(script))).toBe(expected);
});

test('both forms can ask for a terminal', () => {
  const project = projectFromScript('read a');
  expect(elementCode(project, baseUrl, { terminal: true })).toContain('<bash-lab shell="5.2" terminal>');
  expect(iframeCode(project, baseUrl, 'T', { terminal: true })).toContain('embed.html?terminal#');
});
