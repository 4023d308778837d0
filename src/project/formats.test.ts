// What a project keeps through each way of storing it, in each version.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readArchive } from '../files/archive.ts';
import { writeZip } from '../files/write-zip.ts';
import { fromStoredStep, NOT_STARTED, parseProgressFile, toStoredStep } from '../workshop/progress.ts';
import { fromDraftJson, toDraftJson } from './draft.ts';
import { EVERY_FIELD } from './fixtures/v1-links.ts';
import { V2_PROJECT } from './fixtures/v2/project.ts';
import { createProject, modeOf, projectFromScript } from './index.ts';
import { decodeLink, encodeFragment } from './link.ts';
import { packJson } from './packed-link.ts';
import { fromProjectFolder, toProjectFolder } from './project-folder.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url));
const readJson = (path) => JSON.parse(read(path).toString());
const unzip = async (bytes) => fromProjectFolder(await readArchive(new Uint8Array(bytes)));
const zip = (project) => writeZip(toProjectFolder(project), 'project');
const asDraft = (project) => toDraftJson({ revision: { writer: 'a', savedAt: 1 }, project });
const asStep = (project) => toStoredStep({ ...NOT_STARTED, work: { revision: 'r', project } });

/** Without what a zip may change: the order, and how a usual mode is spelt. */
function essence({ files, extras = [], ...settings }) {
  const entries = [
    ...files.map((file) => ({ path: file.path, bytes: Buffer.from(file.content), mode: modeOf(file) })),
    ...extras,
  ];
  return { ...settings, entries: entries.toSorted((a, b) => a.path.localeCompare(b.path)) };
}

test('the frozen files of version 2 open whole', async () => {
  const projects = [
    decodeLink(read('fixtures/v2/link.txt').toString()),
    fromDraftJson(readJson('fixtures/v2/draft.json')).project,
    fromStoredStep(readJson('../workshop/fixtures/v2.step.json')).work?.project,
    parseProgressFile(read('../workshop/fixtures/v2.progress.json').toString()).steps[0]?.progress.work
      ?.project,
  ];
  expect(projects).toEqual(projects.map(() => V2_PROJECT));
  expect(essence(await unzip(read('fixtures/v2/project.zip')))).toEqual(essence(V2_PROJECT));
});

test('a zip of version 1 opens whole, and is written again with the same files', async () => {
  const project = await unzip(read('fixtures/v1.zip'));
  expect(essence(project)).toEqual(essence(decodeLink(EVERY_FIELD)));
  expect(await readArchive(zip(project))).toEqual(await readArchive(new Uint8Array(read('fixtures/v1.zip'))));
});

test.each([
  ['usual modes', projectFromScript('#!/bin/sh', { extras: [] }), 1],
  ['a private file', createProject({ files: [{ path: 'a', content: '', mode: 0 }] }), 2],
  ['everything', V2_PROJECT, 2],
])('a project with %s is kept, in the oldest format that holds it', async (_, project, version) => {
  const settings = JSON.parse(toProjectFolder(project)['.bashlab.json']);
  expect([asDraft(project), asStep(project), settings]).toMatchObject([
    { version },
    { version },
    { version },
  ]);
  expect(encodeFragment(project)).toMatch(new RegExp(`^v${version}/`));
  expect(decodeLink(encodeFragment(project))).toEqual(project);
  expect(fromDraftJson(asDraft(project)).project).toEqual(project);
  expect(fromStoredStep(asStep(project)).work?.project).toEqual(project);
  expect(essence(await unzip(zip(project)))).toEqual(essence(project));
});

test('a zip keeps files whose names mean something to its reader', async () => {
  const files = ['.bashlab.json', 'a/.DS_Store', '._x'].map((path) => ({ path, content: path }));
  const project = projectFromScript('ls -a', { files });
  expect(essence(await unzip(zip(project)))).toEqual(essence(project));
});

test.each([
  [
    [
      { path: 'a', symlink: '/etc' },
      { path: 'a/passwd', base64: '', mode: '644' },
    ],
    'both a link and a folder',
  ],
  [[{ path: 'main.sh', symlink: 'x' }], 'appears twice'],
  [[{ path: '../x', directory: true, mode: '755' }], 'climbs out'],
  [[{ path: 'a', symlink: '' }], 'broken link'],
  [[{ path: 'a', directory: true, mode: '888' }], '"extras.0'],
  [Array.from({ length: 500 }, (_, index) => ({ path: `${index}`, symlink: 'x' })), 'limit of 500 files'],
])('a link with bad extras is refused: %#', (extras, message) => {
  const json = { version: 2, files: [{ path: 'main.sh', text: '' }], shell: '5.2', extras };
  expect(() => decodeLink(`v2/${packJson(JSON.stringify(json))}`)).toThrow(message);
});
