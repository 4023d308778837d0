import { expect, test } from 'vitest';
import { nameShells } from './describe.ts';

test('only a bash is called bash', () => {
  expect([['5.1', '5.3'], ['zsh']].map(nameShells)).toEqual(['bash 5.1, 5.3', 'zsh']);
});
