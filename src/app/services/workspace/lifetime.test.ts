import { expect, test, vi } from 'vitest';
import { projectFromScript } from '../../../project/project.ts';
import { firstProjectOpened, onProjectEdit, onProjectOpen } from './lifetime.ts';
import { setMarkers, useMarkers } from './markers.ts';
import { getOpenProject, getProject, openProject, takeProject, updateProject } from './store.ts';

const open = (kind) => openProject(projectFromScript('true'), { kind }, { kind: 'new' });

test('what is begun before the first project opens belongs to it', async () => {
  const { signal } = getOpenProject();
  const opened = firstProjectOpened();
  expect(open('link')).toBe(signal);
  await opened;
  expect(signal.aborted).toBe(false);
});

test("a project's signal, listeners and stores end when the next one opens", () => {
  const signal = open('link');
  const onEdit = vi.fn();
  onProjectEdit(signal, onEdit);
  takeProject({ ...getProject(), stdin: 'first' });
  setMarkers('run', [{ path: 'main.sh', severity: 'error', message: 'No', line: 1 }]);

  open('new');
  updateProject({ stdin: 'second' });
  expect(signal.aborted).toBe(true);
  expect(useMarkers.getState()).toEqual({});
  expect(onEdit.mock.calls.map(([now, before, author]) => [before.stdin, now.stdin, author])).toEqual([
    ['', 'first', 'another-tab'],
  ]);
});

test('a listener hears of the open project and of each later one, but not of edits', () => {
  open('link');
  const origins = [];
  onProjectOpen(({ origin }) => origins.push(origin.kind));
  updateProject({ stdin: 'edited' });
  open('new');
  expect(origins).toEqual(['link', 'new']);
});
