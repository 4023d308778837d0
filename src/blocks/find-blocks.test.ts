import { expect, test } from 'vitest';
import { findBlocks } from './find-blocks.ts';
import { findFences } from './find-fences.ts';

const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n`;
const indent = (text, margin = '    ') => text.replace(/^(?=.)/gm, margin);
const read = (document) => findBlocks(findFences(document));
const script = fence('bash', 'if a; then\n\tb\nfi');
const pair = `${script}\n${fence('output', ' 1')}`;

test.each([
  ['a tab of MkDocs', `=== "Linux"\n\n${indent(pair)}`],
  ['an admonition in a tab', `=== "A"\n\n${indent(`!!! note\n\n    Text.\n\n${indent(pair)}`)}`],
  ['a component', `<Tabs>\n  <TabItem\n    value="a"\n  >\n${indent(pair)}  </TabItem>\n</Tabs>\n`],
  ['a container', `::: tip\n${pair}:::\n`],
  ['a directive of MyST', `\`\`\`\`{note}\n${pair}\`\`\`\`\n`],
  ['a list item of two lines', `1. Step\n   one\n\n${indent(pair)}`],
  ['a list indented with tabs', `- Step\n\n${indent(pair, '\t')}`],
  ['a quotation in a list', `1. Step\n\n${pair.replace(/^(?!$(?!\n))/gm, '   > ')}`],
])('a block is found in %s, and so is the next', (_, document) => {
  const block = { fence: { code: 'if a; then\n\tb\nfi\n' }, output: { text: ' 1\n' }, skipped: undefined };
  expect(read(`${document}\n${pair}`)).toMatchObject([block, block]);
});

test('a block in a comment is not one, and an indented one is only shown', () => {
  const blocks = read(`<!--\n${pair}-->\n\nWrite:\n\n${indent(pair)}`);
  expect(blocks.map(({ skipped }) => skipped)).toEqual(['it is indented, so Markdown shows it as text']);
});

test.each([
  `=== "A"\n\n${indent(script)}\n=== "B"\n\n${indent(fence('text', 'x'))}`,
  `<TabItem>\n${script}</TabItem>\n<TabItem>\n${fence('', 'x')}</TabItem>`,
  `::: code-group\n${script}${fence('text [Windows]', 'x')}:::`,
  `${script}\nNext\n----\n${fence('output', 'x')}`,
])('another tab or section holds no output: %j', (document) => {
  expect(read(document).map(({ output }) => output)).toEqual([undefined]);
});

test('a comment gives settings to the block right under it', () => {
  const comment = '<!-- bashlab: shell=5.1\n  stdin="a > b" -->\n';
  const blocks = read(`${comment}<!-- other -->\n\n${script}${script}${comment}Text.\n${script}`);
  expect(blocks.map(({ attributes }) => attributes)).toEqual([{ shell: '5.1', stdin: 'a > b' }, {}, {}]);
});

test('a fence that is not closed ends with its list item', () => {
  expect(findFences(`- \`\`\`output\n  a\n\nText.\n\n${script}`)).toMatchObject([
    { code: 'a\n\n', markup: '' },
    { info: 'bash', markup: '```' },
  ]);
});
