import { expect, test } from 'vitest';
import { shfmt } from './fixtures/shfmt.ts';
import { formatScript } from './format.ts';

const format = (script, indent = 2) => formatScript(shfmt, script, indent);

test('indents with spaces or tabs', () => {
  expect(format('if a;then\nb|c # é\nfi')).toBe('if a; then\n  b | c # é\nfi\n');
  expect(format('f(){\na\n}', 0)).toBe('f() {\n\ta\n}\n');
});

test.each([
  ['a;b', 'a\nb\n'],
  ['x=`a  b` y=$[1+n]', 'x=$(a b) y=$((1 + n))\n'],
  ['case a in (b) c\nesac', 'case a in b) c ;;\nesac\n'],
  ['a ${b[100]} # c\nlonger_name d # e', 'a ${b[100]}   # c\nlonger_name d # e\n'],
])('tidies %j', (script, formatted) => expect(format(script)).toBe(formatted));

test.each([
  'declare -A m=([a-b]=1 [x/y]=2)',
  'm[a.b]=Zq0Z\necho "${m[my key]}" $((m[a-b] + 1)) "${a[b[i+1]]}"',
  'cat <<E >"${m[a-b]}"\n${m[c-d]} $(a;b)\nE',
  'echo "`basename \\"$f\\"`" `a \\`b\\``',
  'rm a # or: rm a \\\ncat b',
  'let a[i+1]=5 # five',
  'echo $((- -n)) $((- $n)) $((a $op b))',
  'x=$(case a in (b) c ;; esac)',
  'echo a\r',
  'echo $((1 / n)); rm a; rm b',
  'alias a=b; a',
  'cat $((1 / n)) <<E;b\ntext\nE',
])('keeps %j as written, and formats the rest', (script) => {
  expect(format(`a|b\n${script}\nc|d`)).toBe(`a | b\n${script}\nc | d\n`);
});

test('keeps what follows `exit`, and makes no comment into a `#!` line', () => {
  expect(format('a|b\nexit\n  data  )\n')).toBe('a | b\nexit\n  data  )\n');
  expect(format('\n#!/bin/sh\na|b')).toBe('\n#!/bin/sh\na | b\n');
});

test('names the line that stops it', () => {
  expect(() => format('a\nfi')).toThrow('Line 2 has a syntax error. Unexpected token `fi`.');
  expect(() => format('cat <<E\n1\n2\nE\n! ! b')).toThrow('The formatter cannot read line 5');
  expect(() => format('a\n\n\ntail -n +6 "$0"\nexit\ndata\n')).toThrow("Line 4 reads the script's own file");
});

test.each([
  ['a word', (text) => text.replace('one', 'two')],
  ['an operator', (text) => text.replace('&&', '||')],
  ['a comment', (text) => text.replace('# why', '')],
  ['the number of commands', (text) => text.replace(' && ', '\n')],
])('does not trust a formatter that changes %s', (_, damage) => {
  const script = 'a|b\n{ echo one && c # why\n}\n';
  const formatted = formatScript((...args) => damage(shfmt(...args)), script, 2);
  expect(formatted).toMatch(/^a \| b\n\{\s+echo one && c # why\n\}\n$/);
});

test('refuses when keeping a part as written does not help', () => {
  expect(() => formatScript((text) => `${text}rm x\n`, 'a\nb\n', 2)).toThrow('could change what line 2 does');
});

test('a crash does not break the next script', () => {
  expect(() => format(Array(2000).fill('a').join(' && '))).toThrow('The formatter crashed.');
  expect(format('a|b')).toBe('a | b\n');
});
