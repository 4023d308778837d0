// The library's JSON and CSV readers against Node's, on the machine's own bash.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { removeTempFolders, repoRoot, tempFolder } from '../testing/cli.ts';

afterAll(removeTempFolders);

/** Runs `code` with each file as `$1`. It ends each result with a NUL. */
function readEach(code, contents) {
  const cwd = tempFolder(Object.fromEntries(contents.map((content, index) => [index, content])));
  const script = `source "$0"; import json table; each() { ${code}; }
    for ((n = 0; n < $1; n++)); do each "$n" 2>&1; printf '\\0'; done`;
  const args = ['-c', script, `${repoRoot}/library/std.sh`, String(contents.length)];
  return execFileSync(process.env.STD_TEST_BASH ?? 'bash', args, { cwd, encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);
}

const text = fc.string({ unit: fc.constantFrom(...'aZ0 \t\n\r"\\/,;:[]{}*$\'\x01\x1f\x7fé日🙂u') });
const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(true, false, null)),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(text, tie('value'), { maxKeys: 4 }),
  ),
})).value;
const toAscii = (source) =>
  source.replace(/[^\0-\x7e]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
const written = fc
  .tuple(json, fc.constantFrom('', '\t', ' \r\n'), fc.boolean())
  .map(([value, indent, ascii]) => (ascii ? toAscii : String)(JSON.stringify(value, null, indent)));

describe.skipIf(process.platform === 'win32')('as Node reads them', () => {
  test('each member of a JSON value', () => {
    const sources = fc.sample(written, { seed: 1, numRuns: 150 }).map((source) => `[${source}]`);
    const code = `json::read -v j "$1"; json::type "$j" '.[0]'; json::get -v v "$j" '.[0]'; printf '%s\\f' "$v"
      json::keys -v keys "$j" '.[0]' 2>/dev/null && json::from_array keys`;
    readEach(code, sources).forEach((result, index) => {
      const [value] = JSON.parse(sources[index]);
      const [, type, found, keys] = /^(\w+)\n(.*)\f(.*)$/s.exec(result);
      expect(type).toBe(value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
      expect(type === 'string' ? found : JSON.parse(found)).toEqual(value);
      expect(JSON.parse(keys || '[]')).toEqual(value instanceof Object ? Object.keys(value) : []);
    });
  });

  test('which damaged texts are still JSON', () => {
    const damaged = fc
      .tuple(written, fc.nat(), fc.constantFrom('', ...'",:]}[{0.e-\\ \n'))
      .map(([source, place, mark]) => {
        const characters = [...source];
        return characters.toSpliced(place % characters.length, place % 2, mark).join('');
      });
    const sources = fc.sample(damaged, { seed: 2, numRuns: 300 });
    const isJson = (source) => {
      try {
        return JSON.parse(source) !== undefined;
      } catch {
        return false;
      }
    };
    const results = readEach('json::read -v j "$1"', sources);
    expect(sources.filter((source, index) => isJson(source) !== (results[index] === ''))).toEqual([]);
    expect(results.filter((result) => result && !/line \d+, column \d+: \w/.test(result))).toEqual([]);
    expect(results.filter(Boolean).length).toBeGreaterThan(100);
  });

  test('the cells of a spreadsheet, however it was saved', () => {
    const encodings = [String, (csv) => `\ufeff${csv}`, (csv) => Buffer.from(`\ufeff${csv}`, 'utf16le')];
    const sheet = fc.record({
      rows: fc.array(fc.tuple(text, text, text), { maxLength: 5 }),
      separator: fc.constantFrom(',', ';', '\t'),
      end: fc.constantFrom('\n', '\r\n', '\r'),
      quotesAll: fc.boolean(),
      endsLast: fc.boolean(),
      encode: fc.constantFrom(...encodings),
    });
    const sheets = fc.sample(sheet, { seed: 3, numRuns: 100 });
    const files = sheets.map(({ rows, separator, end, quotesAll, endsLast, encode }) => {
      const needsQuotes = (cell) => quotesAll || cell.includes(separator) || /["\r\n]/.test(cell);
      const write = (cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
      return encode(
        [['a', 'b', 'c'], ...rows].map((row) => row.map(write).join(separator)).join(end) +
          (endsLast ? end : ''),
      );
    });
    const code = `row() { local cells=("$@"); json::from_array cells; }; table::read -v t "$1" && table::each t row`;
    const read = readEach(code, files).map((result) =>
      result
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    );
    expect(read).toEqual(sheets.map(({ rows }) => rows));
  });
});
