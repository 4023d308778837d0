import { expect, test } from 'vitest';
import { librarySources } from '../sandbox/browser/library-sources.ts';
import { parseDocComments, withoutDocComments } from './doc-comments.ts';
import { referenceToMarkdown } from './markdown.ts';
import { functions, modules, sourceOf } from './reference.ts';

const SOURCE = `## demo::say [-v NAME] TEXT
# Prints \`a. b\` and
# more. Then stops.
#
# Example:
#   if true; then
#     demo::say hi
#
#   fi
# Output:
#   hi
#
#     indented
#
# Example:
#   demo::say -v quiet hi
# shellcheck disable=SC2034
demo::say() { :; }
`;

test('reads a doc comment', () => {
  expect(parseDocComments('demo.sh', SOURCE)).toEqual([
    {
      name: 'demo::say',
      signature: 'demo::say [-v NAME] TEXT',
      summary: 'Prints `a. b` and more.',
      description: 'Prints `a. b` and\nmore. Then stops.',
      examples: [
        { code: 'if true; then\n  demo::say hi\n\nfi\n', output: 'hi\n\n  indented\n' },
        { code: 'demo::say -v quiet hi\n', output: '' },
      ],
      path: 'demo.sh',
      line: 18,
    },
  ]);
  expect(withoutDocComments(SOURCE)).toBe('# shellcheck disable=SC2034\ndemo::say() { :; }\n');
});

test('refuses text that would be lost after an example', () => {
  expect(() => parseDocComments('f.sh', '## f\n# Example:\n#   f\n# Afterthought.\n')).toThrow(
    /f.sh: f: indent/,
  );
});

test('every public function is in the reference once, with an example', () => {
  const defined = [...librarySources.values()].flatMap(
    (text) => text.match(/^ *\w+(::\w+)+(?=\(\) )/gm) ?? [],
  );
  const documented = functions.filter(({ examples }) => examples.length > 0).map(({ name }) => name);
  expect(documented.sort()).toEqual([...new Set(['import', ...defined.map((name) => name.trim())])].sort());
});

test('go to definition lands on the definition', () => {
  const lineOf = (entry) => sourceOf(entry).content.split('\n')[entry.line - 1].trim();
  expect(functions.filter((entry) => !lineOf(entry).startsWith(`${entry.name}()`))).toEqual([]);
});

test.each([...referenceToMarkdown(modules)])(
  'docs/%s is current (`npm run docs:library` writes it)',
  async (path, text) => {
    await expect(text).toMatchFileSnapshot(`../../docs/${path}`);
  },
);

test('a deferred part defines just the functions that are said to be in it', () => {
  const deferred = [...librarySources.values()].flatMap((text) => [
    ...text.matchAll(/^__std_defer \.\/(\S+) (.*)/gm),
  ]);
  expect(deferred).not.toEqual([]);
  for (const [, part, names] of deferred) {
    expect(names.split(' ')).toEqual(
      functions.filter(({ path }) => path === `${part}.sh`).map(({ name }) => name),
    );
  }
});
