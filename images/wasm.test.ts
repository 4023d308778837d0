import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { withoutCustomSections } from './wasm.ts';

test('v86 loses its names and keeps its exports', () => {
  const whole = readFileSync(join(dirname(createRequire(import.meta.url).resolve('v86')), 'v86.wasm'));
  const [before, after] = [whole, withoutCustomSections(whole)].map((bytes) => new WebAssembly.Module(bytes));
  expect(WebAssembly.Module.customSections(before, 'name')).toHaveLength(1);
  expect(WebAssembly.Module.customSections(after, 'name')).toEqual([]);
  expect(WebAssembly.Module.exports(after)).toEqual(WebAssembly.Module.exports(before));
});
