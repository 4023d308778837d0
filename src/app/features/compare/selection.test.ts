import { expect, test } from 'vitest';
import { readSelection, toggleShell } from './selection.ts';

const installed = ['5.1', '5.2', 'dash'].map((id) => ({
  id,
  name: id === 'dash' ? id : 'bash',
  version: id,
}));

test.each([
  [[], 'dash', ['all', 'dash']],
  [['all', 'dash'], 'dash', []],
  [[], '5.1', ['5.2']],
  [['5.2'], '5.1', []],
  [['all', 'dash'], '5.2', ['5.1', 'dash']],
  [['3.2', '5.2'], 'dash', ['3.2', '5.2', 'dash']],
])('%j with %s toggled is %j', (ids, id, expected) => {
  expect(toggleShell(ids, installed, id)).toEqual(expected);
});

test('a shell that is not installed is reported, and nothing takes its place', () => {
  expect(readSelection(['3.2', '5.2'], installed)).toEqual({ ticked: [installed[1]], missing: ['3.2'] });
});
