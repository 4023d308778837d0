import { expect, test } from 'vitest';
import { search } from '../../ui/search.ts';
import { examples } from './catalog.ts';
import { parseExample, TOPICS } from './example.ts';

test('the gallery has at least 30 examples, each explained, and no empty topic', () => {
  expect(examples.length).toBeGreaterThanOrEqual(30);
  expect(examples.filter(({ summary, explanation }) => !summary || !explanation)).toEqual([]);
  expect([...new Set(examples.map(({ topic }) => topic))]).toEqual(TOPICS);
});

test('every link from one example to another leads somewhere', () => {
  const links = examples.flatMap(({ explanation }) => explanation.match(/(?<=#example\/)[\w-]+/g) ?? []);
  expect(links).not.toEqual([]);
  expect(examples.map(({ id }) => id)).toEqual(expect.arrayContaining(links));
});

test('an example holds its other files, after the script, and not its expected output', () => {
  const { project } = examples.find(({ id }) => id === 'source-searches-path');
  expect(project.files.map(({ path }) => path)).toEqual(['main.sh', 'config.sh', 'tools/config.sh']);
});

test.each([
  [undefined, /has no README/],
  [{ title: 'T', topic: 'Cooking' }, /setting: topic/],
  [{ title: 'T', topic: 'Everyday traps', tag: ['a'] }, /setting: tag/],
])('refuses the settings %j', (values, message) => {
  expect(() => parseExample('x', values && { values, body: 'Text.' }, { 'main.sh': '' })).toThrow(message);
});

test('the search needs every word, and puts a match in the title first', () => {
  const items = [
    ['copy', 'a sparse array'],
    ['Sparse arrays', ''],
    ['sparse', 'file'],
  ];
  expect(search(items, ' ARRAY sparse', (item) => item)).toEqual([items[1], items[0]]);
});
