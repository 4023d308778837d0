import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../../testing/cli.ts';
import { matches, tidy } from '../../blocks/match.ts';
import { readDocument } from './document.ts';
import { findExamples } from './examples.ts';
import { applyUpdates } from './update.ts';

const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n`;
const outputsOf = (...parts) => findExamples(parts.join('\n')).map(({ output }) => output?.fence.code);

describe('finding examples', () => {
  const script = block('bash', 'echo a');

  test.each([
    ['an output block', [block('output', 'a')], 'a\n'],
    ['a bare block', [block('', 'a')], 'a\n'],
    ['a text block after a lead-in', ['This prints:\n', block('text', 'a')], 'a\n'],
    ['an output block after prose', ['One two three four five six seven.\n', block('output', 'a')], 'a\n'],
    ['no text block after prose', ['One two three four five six seven.\n', block('text', 'a')], undefined],
    ['no block under another heading', ['## Next\n', block('output', 'a')], undefined],
    ['no block of another language', [block('json', '{}'), block('output', 'a')], undefined],
  ])('takes %s', (_, following, expected) => {
    expect(outputsOf(script, ...following)).toEqual([expected]);
  });

  test('gives an output to the nearer script, and ignores a fence shown inside another', () => {
    expect(outputsOf(script, script, block('output', 'a'), `\`\`\`\`md\n${script}\`\`\`\``)).toEqual([
      undefined,
      'a\n',
    ]);
  });

  test('counts a shell block in HTML as not run, unless a fence only shows it', () => {
    const html = '<bash-lab shell="5.1">\n<pre><code>ls</code></pre></bash-lab>';
    const others = '<pre><code class="language-bash">ls</code></pre>\n<pre class="language-js">1</pre>';
    const examples = findExamples([html, others, block('html', html)].join('\n'));
    expect(examples.map(({ line, notRun }) => [line, notRun])).toEqual(
      [1, 3].map((line) => [line, 'it is HTML, and only fences are read']),
    );
  });

  test('reads settings from the fence and from an element around it', () => {
    const document = [
      `<bash-lab setup="a=1 &amp;&amp; b=2 >x"\n  files='{"a": "\\"q\\"\\n"}' shell="5.1">\n`,
      block('bash{1} shell=5.3 stdin="a b" readonly', 'cat'),
      '</bash-lab>\n',
      block('', 'x'),
    ].join('\n');
    expect(findExamples(document)).toMatchObject([
      {
        line: 4,
        code: 'cat\n',
        attributes: {
          setup: 'a=1 && b=2 >x',
          files: '{"a": "\\"q\\"\\n"}',
          shell: '5.3',
          stdin: 'a b',
          readonly: '',
        },
        output: { fence: { code: 'x\n' } },
      },
    ]);
  });
});

test.each([
  ['a\n', '\x1b[31ma\x1b(B\x1b[m  \n\n', true],
  ['100%\n', '10%\r100%\r\n', true],
  ['a\n', ' a\n', false],
  ['a\nb\n', 'a\n\nb\n', false],
  ['', 'a', false],
  ['pid [...] ended\n', 'pid 41 ended\n', true],
  ['pid [...] ended\n', 'pid 41\nended\n', false],
  ['a\n[...]\nz\n', 'a\nb\nz\nc\nz\n', true],
  ['a\n[...]\nz\n', 'a\nz\n', true],
  ['a\n[...]\nz\n', 'a\nz\ny\n', false],
  ['a.*\n', 'abc\n', false],
])('%j against %j: %s', (expected, actual, result) => {
  expect(matches(expected, actual)).toBe(result);
});

describe('updating', () => {
  const update = (document, text) =>
    applyUpdates(
      document,
      findExamples(document).map(({ output }) => ({ block: output.fence, text })),
    );

  test('keeps a byte-order mark, CRLF, the indent of a list and a missing last newline', () => {
    const around = (output) =>
      `\ufeff# T\r\n\r\n1. ~~~bash\r\n   x\r\n   ~~~\r\n   ~~~text title="a"\r\n${output}   ~~~`;
    expect(update(around('   old\r\n'), 'a\n\n b\n')).toBe(around('   a\r\n\r\n    b\r\n'));
  });

  test.each(['\r', '\r\r\n', '\r\r\r\n'])('finds the block in a file whose lines end in %j', async (end) => {
    const around = (output) =>
      `# T\n\n${block('bash', 'x')}${block('output', output)}Kept.\n`.replaceAll('\n', end);
    const path = join(tempFolder({ 'a.md': around('old') }), 'a.md');
    const document = await readDocument(path);
    await document.update([{ block: document.examples[0].output.fence, text: 'new\n' }]);
    expect(readFileSync(path, 'utf8')).toBe(around('new'));
  });

  test('any output reads back as it was written, in a quotation too', () => {
    const pieces = fc.constantFrom(
      '```',
      '````',
      '~~~',
      '\n',
      '\r',
      ' ',
      '\t',
      '> ',
      'a',
      '$&',
      '\0',
      '\x1b[1m',
    );
    fc.assert(
      fc.property(fc.string({ unit: pieces }), fc.constantFrom('', '> ', '  '), (output, indent) => {
        const example = `${block('bash', 'x')}${block('output', 'old')}`.replace(/^(?=.)/gm, indent);
        const updated = update(`${example}\nBetween.\n\n${example}`, tidy(output));
        expect(outputsOf(updated)).toEqual([tidy(output), tidy(output)]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
