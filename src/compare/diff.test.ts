import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diffText, formatLines } from './index.ts';
import { decodeLosslessly, RAW_BYTE_BASE } from './text.ts';

const draw = (before, after, options) => formatLines(diffText(before, after, options)).split('\n');
const textOf = (line) => line.segments.map((segment) => segment.text).join('');
const numbered = (count, label = '') =>
  Array.from({ length: count }, (_, n) => `${label}${n + 1}\n`).join('');

describe('diffText', () => {
  test('is empty for equal texts', () => {
    expect(diffText('a\n', 'a\n')).toEqual([]);
  });

  test('keeps context and counts the lines it leaves out', () => {
    const before = numbered(30);
    const after = before.replace('10\n', 'ten\n').replace('20\n', '');
    expect(draw(before, after, { context: 1 })).toEqual([
      '… 8 unchanged lines',
      '  9',
      '- 10',
      '+ ten',
      '  11',
      '… 7 unchanged lines',
      '  19',
      '- 20',
      '  21',
      '… 9 unchanged lines',
    ]);
  });

  test('marks the words that changed', () => {
    const changed = diffText('cats & dogs\n', 'cats and dogs\n').map((line) =>
      line.segments.filter((segment) => segment.changed).map((segment) => segment.text),
    );
    expect(changed).toEqual([['&'], ['and']]);
  });

  test.each([
    ['a trailing space', 'a b\n', 'a b \n', ['- a b', '+ a b·']],
    ['a second space', 'a b\n', 'a  b\n', ['- a·b', '+ a··b']],
    ['a tab', 'a b\n', 'a\tb\n', ['- a·b', '+ a⇥b']],
    ['a carriage return', 'a\n', 'a\r\n', ['- a', '+ a‹CR›']],
    ['an escape sequence', 'a\n', '\x1b[1ma\n', ['- a', '+ ‹ESC›[1ma']],
    ['a no-break space', 'a b\n', 'a\u00a0b\n', ['- a·b', '+ a‹NBSP›b']],
    ['a change of writing direction', 'ab\n', 'a\u202eb\n', ['- ab', '+ a‹U+202E›b']],
    ['a combining accent', '\u00e9\n', 'e\u0301\n', ['- é', '+ e‹U+0301›']],
    ['a missing last newline', 'a\n', 'a', ['- a', '+ a', '… no newline at the end']],
    ['an empty line', '', '\n', ['+ ']],
  ])('shows %s', (_, before, after, expected) => {
    expect(draw(before, after)).toEqual(expected);
  });

  test('finds one changed line among a million', () => {
    const half = 'y\n'.repeat(500_000);
    expect(draw(`${half}a\n${half}`, `${half}b\n${half}`, { context: 0 })).toEqual([
      '… 500,000 unchanged lines',
      '- a',
      '+ b',
      '… 500,000 unchanged lines',
    ]);
  });

  test('shows both sides, and not much, when every line differs', () => {
    const lines = draw(numbered(100_000, 'a'), numbered(100_000, 'b'));
    expect(lines.length).toBeLessThan(210);
    expect(lines).toEqual(expect.arrayContaining(['- a1', '+ b1', '… the rest is too long to show']));
  });

  test('cuts a long line down around its change', () => {
    const padding = 'x'.repeat(1_000_000);
    const [, added] = draw(`${padding}old${padding}\n`, `${padding}new${padding}\n`);
    expect(added).toMatch(/^\+ ‹999,960 more›x{40}newx{457}‹999,543 more›$/);
  });

  test('holds both texts, given enough context', () => {
    const lines = fc.array(fc.constantFrom('a', 'b', 'ab', ''), { maxLength: 12 });
    const property = fc.property(lines, lines, (before, after) => {
      const [a, b] = [before, after].map((items) => items.map((item) => `${item}\n`).join(''));
      fc.pre(a !== b);
      const diff = diffText(a, b, { context: Number.POSITIVE_INFINITY });
      expect(diff.filter((line) => line.kind !== 'added').map(textOf)).toEqual(before);
      expect(diff.filter((line) => line.kind !== 'removed').map(textOf)).toEqual(after);
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  test('draws any bytes without a control character, and never hides a difference', () => {
    const property = fc.property(fc.uint8Array(), fc.uint8Array(), (a, b) => {
      fc.pre(!Buffer.from(a).equals(b));
      const diff = diffText(decodeLosslessly(a), decodeLosslessly(b));
      expect(diff.some((line) => line.kind === 'added' || line.kind === 'removed')).toBe(true);
      expect(diff.map(textOf).join('')).not.toMatch(/[\p{Cc}\p{Cs}]/u);
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});

test('decodeLosslessly keeps every byte', () => {
  const encode = (text) =>
    [...text].flatMap((character) =>
      /\p{Cs}/u.test(character) ? [character.charCodeAt(0) - RAW_BYTE_BASE] : [...Buffer.from(character)],
    );
  const edgeBytes = fc.constantFrom(
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbb,
    0xbf,
    0xc0,
    0xc2,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
  );
  const property = fc.property(fc.array(edgeBytes), (bytes) => {
    expect(encode(decodeLosslessly(Uint8Array.from(bytes)))).toEqual(bytes);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
  expect(decodeLosslessly(Uint8Array.from([0xff, ...Buffer.from('é€😀')]))).toBe('\udcffé€😀');
});
