import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toBytes } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { readScript } from './script.ts';
import { looksLikeScript } from './sniff.ts';

const clean = '#!/bin/bash\necho "café 🐚"\n';
const crlf = clean.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) =>
  Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
const bytesOf = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

const twins = [
  [toBytes(crlf), 'converted CRLF line ends'],
  [toBytes(clean.replace('\n', '\r\n')), 'converted CRLF line ends'],
  [toBytes(clean.replaceAll('\n', '\r\r\n')), 'converted CRLF line ends'],
  [toBytes(clean.replaceAll('\n', '\r')), 'converted CR line ends'],
  [toBytes(`\ufeff${crlf}`), 'removed a byte-order mark, converted CRLF line ends'],
  [utf16(`\ufeff${crlf}`), 'read as UTF-16, converted CRLF line ends'],
  [utf16(`\ufeff${clean}`).swap16(), 'read as UTF-16'],
  [utf16(clean), 'read as UTF-16'],
  [utf16(clean).swap16(), 'read as UTF-16'],
  [utf32(`\ufeff${clean}`), 'read as UTF-32'],
];

test.each(twins)('twin %# reads as the clean script, and is kept whole when raw', (bytes, notice) => {
  expect(readScript(bytes)).toEqual({ content: clean, notice });
  expect([...toBytes(readScript(bytes, { raw: true }).content)]).toEqual([...bytes]);
  expect(looksLikeScript('deploy', bytes)).toBe(true);
});

test.each([clean, '', "printf 'a\rb'\n"])('%j is left alone, with no notice', (text) => {
  expect(readScript(toBytes(text))).toEqual({ content: text });
});

test('an unnamed code page is read as windows-1252, and the guess is shown', () => {
  expect(readScript(bytesOf('true\r\necho caf\xe9 \x80\r\n'))).toEqual({
    content: 'true\necho café €\n',
    notice: 'line 2 is not UTF-8; read as windows-1252, which gives "café", converted CRLF line ends',
    guessedEncoding: 'windows-1252',
  });
});

test('a code page is taken from the option or from a mode line', () => {
  const line = 'echo \xec\xe8\xf0\n';
  expect(readScript(bytesOf(line), { encoding: 'CP1251' })).toEqual({
    content: 'echo мир\n',
    notice: 'read as windows-1251',
  });
  expect(readScript(bytesOf(`# -*- coding: cp1251 -*-\n${line}`)).content).toContain('echo мир');
  // The second byte of 表 is a backslash.
  expect(readScript(bytesOf('echo \x95\x5c\n'), { encoding: 'shift_jis' }).content).toBe('echo 表\n');
});

test('what cannot be decoded is named', () => {
  expect(() => readScript(bytesOf('x'), { encoding: 'klingon' })).toThrow(
    '"klingon" is not a known encoding',
  );
  expect(() => readScript(utf16('\ufeffecho').subarray(0, 7))).toThrow('not valid UTF-16');
});

test('UTF-8 with a stray byte, and a script with a binary payload, keep every byte', () => {
  const mixed = bytesOf('echo caf\xc3\xa9\ngrep \xff\n');
  expect(readScript(mixed)).toEqual({
    content: mixed,
    notice: expect.stringContaining('line 2 is not UTF-8'),
  });
  const installer = bytesOf(`tail -n +3 "$0" | tar x\nexit\n\x1f\x8b\r\n${'\0'.repeat(499)}`);
  expect(readScript(installer)).toEqual({ content: installer });
});

test.each([
  ['data.csv', 'a,b\r\n', false],
  ['tool', '#!/usr/bin/python3\n', false],
  ['tool', '#!/usr/bin/env zsh\n', true],
  ['SETUP.SH', '', true],
])('whether %s holding %j is a script', (path, content, expected) => {
  expect(looksLikeScript(path, content)).toBe(expected);
});

test('whatever the bytes, nothing changes without a notice', () => {
  const bytes = fc
    .array(fc.constantFrom(0, 10, 13, 97, 0xbb, 0xbf, 0xc3, 0xef, 0xfe, 0xff))
    .map((all) => Uint8Array.from(all));
  const honest = fc.property(bytes, (original) => {
    try {
      const { content, notice } = readScript(original);
      if (!notice) expect(toBytes(content)).toEqual(original);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(honest, { seed: 5, numRuns: 1000 });
});
