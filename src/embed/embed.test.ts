import { gzipSync } from 'node:zlib';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { decodeLink } from '../project/link.ts';
import { playgroundLink } from './element/playground-link.ts';
import { isReply } from './element/replies.ts';
import { parseFromScreen, parseOpenLink, parseRequest } from './frame/messages.ts';
import { createProgress } from './frame/progress.ts';
import { StyledOutput } from './frame/styled-output.ts';
import { bundleEmbedScript } from './node/vite-plugin.ts';
import { BashLab } from './react.ts';

test('embed.js is at most 10 kB gzipped, and parses as a classic script in any encoding', async () => {
  const code = await bundleEmbedScript();
  expect(gzipSync(code).length).toBeLessThanOrEqual(10_000);
  expect(code).toMatch(/^[\0-\x7f]+$/);
  expect(() => new Function(code)).not.toThrow();
});

test('progress names each download that is under way, and changes in steps', () => {
  const shown = [];
  const show = createProgress((text) => shown.push(text));
  for (const loadedBytes of [0, 4, 55]) show('Linux', { loadedBytes, totalBytes: 100 });
  show('/mnt/lib', { loadedBytes: 2_500_000 });
  show('Linux', { loadedBytes: 100, totalBytes: 100 });
  expect(shown).toEqual([
    'Loading Linux… 0%',
    'Loading Linux… 50%',
    'Loading Linux… 50%, /mnt/lib… 2 MB',
    'Loading /mnt/lib… 2 MB',
  ]);
});

describe('messages', () => {
  test.each([
    null,
    'accepted',
    { type: 'html', text: '<b>' },
    { type: 'status' },
    { type: 'output', spans: [{ text: {} }] },
    { type: 'done', text: '', ok: true, result: null },
  ])('the element drops %j', (message) => {
    expect(isReply(message)).toBe(false);
  });

  test.each([
    { type: 'eval' },
    { type: 'run', example: { chain: [], pageUrl: '' } },
    { type: 'run', example: { chain: [{ code: 1, attributes: {} }], pageUrl: '' } },
  ])('the frame refuses %j', (message) => {
    expect(() => parseRequest(message)).toThrow('does not understand');
  });

  test('a terminal has a sane size', () => {
    expect(parseFromScreen({ type: 'size', cols: 80, rows: 24 })).toBeDefined();
    expect(parseFromScreen({ type: 'size', cols: 1e9, rows: 24 })).toBeUndefined();
  });
});

describe('Open in playground', () => {
  const site = new URL('https://example.org/lab/');

  test('a plain block is a typed link', () => {
    const code = 'echo 100% a&shell=b)\n';
    const link = playgroundLink(site, {
      chain: [{ code, attributes: { shell: '5.1', stdin: 'a\n' } }],
      pageUrl: '',
    });
    expect(decodeLink(link)).toMatchObject({ files: [{ content: code }], shell: '5.1', stdin: 'a\n' });
  });

  test('version 1 of #open= still reads', () => {
    const frozen =
      '%7B%22bashlab%22%3A1%2C%22example%22%3A%7B%22chain%22%3A%5B%7B%22code%22%3A%22ls%22%2C%22attributes%22%3A%7B%22setup%22%3A%22cd%22%7D%7D%5D%2C%22pageUrl%22%3A%22%22%7D%7D';
    expect(parseOpenLink(frozen)).toEqual({
      chain: [{ code: 'ls', attributes: { setup: 'cd' } }],
      pageUrl: '',
    });
    expect(() => parseOpenLink(frozen.slice(0, -9))).toThrow('damaged or cut off');
  });
});

describe('output', () => {
  function spansOf(text) {
    const output = new StyledOutput();
    // A byte at a time splits every character and every escape sequence.
    for (const byte of new TextEncoder().encode(text)) output.add('stdout', Uint8Array.of(byte));
    return output.spans();
  }
  const textOf = (text) =>
    spansOf(text)
      .map((span) => span.text)
      .join('');

  test('has colours, which each kind of reset ends', () => {
    const spans = spansOf('\x1b[1;31mé\x1b(B\x1b[mb\x1b[38;5;196mc\x1b[0md');
    expect(spans.map(({ text, look, color }) => [text, look, color])).toEqual([
      ['é', 'stdout bold', 'var(--ansi-1)'],
      ['b', 'stdout', ''],
      ['c', 'stdout', '#ff0000'],
      ['d', 'stdout', ''],
    ]);
  });

  test.each([
    ['\x1b[2J\x1b[Hmm\x07', 'mm'],
    ['\x1b]8;;https://example.org\x1b\\link\x1b]8;;\x07', 'link'],
    ['a\n1%\r\x1b[32m50%\r\x1b[0mdone\r\nb', 'a\ndone\nb'],
    ['N\bN\n\ba', 'N\na'],
    ['cut\x1b[3', 'cut'],
  ])('%j reads %j', (output, text) => {
    expect(textOf(output)).toBe(text);
  });

  test('is bounded, and says so', () => {
    expect(textOf('y\n'.repeat(3000))).toMatch(/^(y\n){2001}… The rest is too long/);
    const output = new StyledOutput();
    const flood = new Uint8Array(60_000).fill(0x79);
    expect([1, 2, 3].map(() => output.add('stdout', flood))).toEqual([true, true, false]);
    expect(output.spans()[0].text).toHaveLength(100_000);
    expect(spansOf('\x1b[31ma\x1b[32mb'.repeat(4000))).toHaveLength(5001);
  });
});

test('the React element writes attributes, and its script as text', () => {
  const props = { compare: true, readOnly: true, terminal: false, args: ['a b'], mounts: { lib: 'a b.zip' } };
  expect(renderToStaticMarkup(createElement(BashLab, props, 'cat <a'))).toBe(
    '<bash-lab compare="" readonly="" args="[&quot;a b&quot;]" mounts="lib=a%20b.zip"><pre><code>cat &lt;a</code></pre></bash-lab>',
  );
});
