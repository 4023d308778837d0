import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../base/errors.ts';
import { type Draft, fromDraftJson, suggestTitle, toDraftJson } from './draft.ts';
import { anyProject } from './fixtures/arbitraries.ts';
import { entryFile, projectFromScript } from './project.ts';
import { judgeSave, stampOf } from './revision.ts';
import { fromMountRecord, toMountRecord } from './stored-mount.ts';

/** Frozen: browsers hold records like these. */
const draftV1 = {
  version: 1,
  name: 'Backup',
  revision: { writer: 'b', savedAt: 20 },
  base: { writer: 'a', savedAt: 10 },
  project: { files: [{ path: 'main.sh', text: 'ls\n' }], shell: '5.1' },
};
const mountV1 = {
  version: 1,
  url: 'https://example.org/lib.zip',
  savedAt: 10,
  entries: [
    ['run', { content: new Uint8Array([35]), executable: true }],
    ['go', { symlink: 'run' }],
    ['tmp', { directory: true }],
  ],
};

test('a version 1 draft is read', () => {
  expect(fromDraftJson(draftV1)).toMatchObject({
    name: 'Backup',
    project: projectFromScript('ls\n', { shell: '5.1' }),
  });
  expect(() => fromDraftJson({ ...draftV1, version: 3 })).toThrow('saved by a newer Bashlab');
});

test('a version 1 mount is read, and a damaged one is not', () => {
  expect(fromMountRecord(mountV1)?.tree).toEqual(Object.fromEntries(mountV1.entries));
  expect(toMountRecord(fromMountRecord(mountV1))).toEqual(mountV1);
  expect(fromMountRecord({ ...mountV1, entries: [['../x', { directory: true }]] })).toBeUndefined();
});

test('any draft survives JSON', () => {
  const roundTrip = fc.property(anyProject, (project) => {
    const draft = { revision: draftV1.revision, project };
    expect(fromDraftJson(JSON.parse(JSON.stringify(toDraftJson(draft))))).toEqual(draft);
  });
  fc.assert(roundTrip, { seed: 5, numRuns: 50 });
});

test('a damaged record gives a project that can be opened, or an InputError', () => {
  const damage = (record) =>
    fc
      .tuple(fc.constantFrom(...Object.keys(record), 'entry'), fc.anything())
      .map(([key, value]) => ({ ...record, [key]: value }));
  const records = fc.oneof(
    fc.anything(),
    damage(draftV1),
    damage(draftV1.project).map((project) => ({ ...draftV1, project })),
  );
  const sound = fc.property(records, (record) => {
    let draft: Draft;
    try {
      draft = fromDraftJson(record);
    } catch (error) {
      return error instanceof InputError;
    }
    return entryFile(draft.project).path === 'main.sh';
  });
  fc.assert(sound, { seed: 5, numRuns: 500 });
});

const save = (writer, savedAt, base) => ({ ...draftV1, revision: { writer, savedAt }, base });

test.each([
  ['the first save', undefined, save('a', 10), 'replace'],
  ['a save of what has been deleted since', undefined, draftV1, 'conflict'],
  ["a writer's next save", draftV1, save('b', 21), 'replace'],
  ["a writer's earlier save", draftV1, save('b', 19), 'outdated'],
  ['another tab that has seen the last save', draftV1, save('c', 5, draftV1.revision), 'replace'],
  ['another tab that has not', draftV1, save('c', 30, draftV1.base), 'conflict'],
  ['a save that was built on since', draftV1, save('a', 10), 'outdated'],
  ['a save over a record with no revision', mountV1, save('a', 10), 'replace'],
  ['a save with no revision, over one that has', draftV1, mountV1, 'conflict'],
])('judges %s', (_, stored, incoming, verdict) => {
  expect(judgeSave(stampOf(stored), stampOf(incoming))).toBe(verdict);
});

test.each([
  ['#!/bin/bash\nset -eu\n#####\n# Rotate the logs\nls', 'Rotate the logs'],
  ['  echo hi  ', 'echo hi'],
  ['x'.repeat(99), `${'x'.repeat(59)}…`],
  ['\n', 'Untitled'],
])('titles %j', (script, title) => {
  expect(suggestTitle(projectFromScript(script))).toBe(title);
});
