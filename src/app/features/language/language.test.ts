import { describe, expect, test } from 'vitest';
import { analyze } from '../../../compat/index.ts';
import { wantedAfter } from './editor/cursor.ts';
import { followEdit } from './follow-edit.ts';
import { problemsOfAnalysis } from './problems.ts';

test.each([
  ['  map', 'command map'],
  ['a && my::f', 'command my::f'],
  ['if IFS= re', 'command re'],
  ['echo "$(pri', 'command pri'],
  ['  a|b) ec', 'command ec'],
  ['echo "it\'s $na', 'variable na'],
  ['echo ${#', 'variable '],
  ['((a + to', 'variable to'],
  ['unset -v na', 'variable na'],
  ['shopt -s null', 'shell-option null'],
  ['echo re', undefined],
  ['echo "a; re', undefined],
  ["echo '$na", undefined],
  ['echo \\$na', undefined],
  ['a # $na', undefined],
  ['list=(re', undefined],
  ['local -r', undefined],
])('after %j, completion offers: %s', (line, expected) => {
  const wanted = wantedAfter(line);
  expect(wanted && `${wanted.kind} ${wanted.typed}`).toBe(expected);
});

describe('after an edit', () => {
  const lint = (pos) => ({ pos, end: pos + 2, fix: [{ pos, end: pos, text: '"' }] });
  const report = { text: 'a $1 $2\nb $3', lints: [lint(2), lint(5), lint(10)], edited: false };

  test('later findings and their fixes move, and the edited one goes', () => {
    expect(followEdit(report, 'a $1 "$2"\nb $3')).toMatchObject({ lints: [lint(2), lint(12)], edited: true });
  });

  test('a new first line moves them all', () => {
    expect(followEdit(report, `x\n${report.text}`).lints).toEqual([lint(4), lint(7), lint(12)]);
  });
});

test.each([
  [{ shell: '5.3' }, ['need', 'need', 'syntax']],
  [{ shell: '5.2' }, ['need', 'past-target', 'syntax']],
  [{ shell: '5.3', target: '3.2' }, ['past-target', 'past-target', 'behaviour', 'syntax']],
  [{ shell: '5.3', target: '5.2' }, ['need', 'past-target', 'syntax']],
  [{ shell: 'zsh' }, ['need', 'need']],
])('with %j the problems are %j', (settings, groups) => {
  const analysis = { ...analyze('mapfile\ntrap -P INT\nx=${s/a/$b}\nfi'), file: 'main.sh', pasted: [] };
  expect(problemsOfAnalysis(analysis, settings).map(({ group }) => group)).toEqual(groups);
});
