import { format } from '@wasm-fmt/shfmt/node';
import { expect, test } from 'vitest';
import { formatScript } from './format.ts';

test('indents with spaces or tabs', () => {
  expect(formatScript(format, 'if a;then\nb|c # é\nfi', 2)).toBe('if a; then\n  b | c # é\nfi\n');
  expect(formatScript(format, 'f(){\na\n}', 0)).toBe('f() {\n\ta\n}\n');
});

test.each([
  'declare -A m=([a-b]=1 [x/y]=2)\n',
  'm[a.b]=K_0\necho "${m[my key]}" $((m[a-b] + 1)) "${a[b[i+1]]}"\n',
  'cat <<E >"${m[a-b]}"\n${m[c-d]}\nE\n',
])('keeps the keys in %j', (script) => expect(formatScript(format, script, 2)).toBe(script));

test('names the line that stops it', () => {
  expect(() => formatScript(format, 'a\nfi', 2)).toThrow('Line 2 has a syntax error. Unexpected token `fi`.');
  expect(() => formatScript(format, 'a\n! ! b', 2)).toThrow('The formatter cannot read line 2');
});
