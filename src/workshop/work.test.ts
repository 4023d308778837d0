import { expect, test } from 'vitest';
import { createProject } from '../project/index.ts';
import { v1 } from './fixtures/index.ts';
import { fileToEdit, isUntouched, ownFiles, replayChanges, resumeWork, startWork } from './work.ts';

const [script, terminal] = v1.workshop.steps;
const files = (contents) => Object.entries(contents).map(([path, content]) => ({ path, content }));
const work = (revision, contents) => ({ revision, project: createProject({ files: files(contents) }) });
const pathsAfter = (step, saved) => resumeWork(step, saved).project.files.map((file) => file.path);

test('work on an older edition keeps its files and gains the new ones', () => {
  const resumed = resumeWork(script, work('old', { 'greet.sh': 'mine' }));
  expect(resumed.project.files).toEqual(files({ 'greet.sh': 'mine', 'data/name.txt': 'ada\n' }));
  expect(pathsAfter(script, work('old', { 'greet.sh': '', data: '' }))).toEqual(['greet.sh', 'data']);
});

test('a step opens at the file that its solution changes', () => {
  expect(fileToEdit(script)).toBe('greet.sh');
  expect(fileToEdit({ ...script, entry: 'data/name.txt' })).toBe('greet.sh');
  expect(fileToEdit(terminal)).toBe('main.sh');
});

test('a file that the learner removed stays away', () => {
  expect(pathsAfter(script, work(script.revision, { 'greet.sh': '' }))).toEqual(['greet.sh']);
  expect(pathsAfter(terminal, work('old', { other: '' }))).toEqual(['other']);
});

test('files are untouched whatever their order and the shell, but not after chmod', () => {
  const { project } = startWork(script);
  expect(isUntouched({ ...project, shell: '5.3', files: script.files.toReversed() }, script.files)).toBe(
    true,
  );
  const executable = script.files.map((file) => ({ ...file, executable: true }));
  const extras = [{ path: 'made', directory: true, mode: 0o755 }];
  expect(isUntouched({ ...project, extras }, script.files)).toBe(false);
  expect(isUntouched({ ...project, extras }, script.files, extras)).toBe(true);
  expect(isUntouched({ ...project, files: executable }, script.files)).toBe(false);
  expect(isUntouched({ ...project, files: script.files.slice(1) }, script.files)).toBe(false);
});

test('what the set-up did is told apart from what the learner typed before it', () => {
  const start = files({ main: 'start', old: '', log: '' });
  const before = files({ main: 'typed', old: '', log: '' });
  const after = files({ main: 'typed', log: 'line', made: '' });
  expect(replayChanges(start, before, after)).toEqual(files({ main: 'start', log: 'line', made: '' }));
  const saved = { ...work('', { main: '', made: '' }), setupPaths: ['made'] };
  expect(ownFiles(saved)).toEqual(files({ main: '' }));
});
