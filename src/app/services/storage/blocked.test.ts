// Node has no IndexedDB, which is how a browser that blocks storage looks to the page.
import { expect, test, vi } from 'vitest';
import { projectFromScript } from '../../../project/project.ts';
import { NOT_STARTED } from '../../../workshop/progress.ts';
import { useNotices } from '../notices/store.ts';

const journals = { 'bashlab.unsaved.workshop-progress.closed-tab': '{"intro/one":{"version":0}}' };
Object.setPrototypeOf(journals, {
  getItem: (key) => journals[key],
  removeItem: (key) => delete journals[key],
});
vi.stubGlobal('localStorage', journals);
vi.stubGlobal('addEventListener', () => {});
vi.stubGlobal('reportError', console.error);
vi.stubGlobal('document', new EventTarget());
vi.stubGlobal(
  'BroadcastChannel',
  class {
    postMessage() {}
  },
);

const { deleteDraft, flushDrafts, readDraft, saveDraftSoon } = await import('../projects/drafts.ts');
const { addProgress, eraseProgress, loadProgress, saveWork } = await import(
  '../../features/workshop/model/saved.ts'
);
const { openStore } = await import('./store.ts');

const work = (script) => ({ revision: '1', project: projectFromScript(script) });

test('a journal that cannot be read is dropped, and does not hold up saving', async () => {
  saveWork('intro', 'two', work('mine'));
  expect((await loadProgress('intro')).get('two').work).toEqual(work('mine'));
  expect(Object.keys(journals)).toEqual([]);
});

test('a deleted project stays deleted until that is undone', async () => {
  saveDraftSoon('a', { revision: { writer: 'tab', savedAt: 1 }, project: projectFromScript('echo') });
  const undo = await deleteDraft('a');
  await flushDrafts();
  expect(await readDraft('a')).toBeUndefined();
  await undo();
  expect(await readDraft('a')).toHaveProperty('draft.project', projectFromScript('echo'));
});

test('erased work stays erased', async () => {
  saveWork('erased', 'one', work('mine'));
  await eraseProgress('erased');
  expect((await loadProgress('erased')).size).toBe(0);
});

test('imported work replaces what was there', async () => {
  saveWork('imported', 'one', work('mine'));
  await addProgress('imported', 'one', { ...NOT_STARTED, work: work('brought') });
  expect((await loadProgress('imported')).get('one').work).toEqual(work('brought'));
});

test.each([
  ['newer', { version: 3, work: 'precious' }],
  ['damaged', { version: 1, passed: 'precious' }],
])('a %s step is left alone until it is deleted, and new work is saved all the same', async (id, record) => {
  const steps = openStore(`workshop-progress/${id}`);
  await steps.set('one', record);
  await addProgress(id, 'one', { ...NOT_STARTED, passed: true });
  saveWork(id, 'one', work('mine'));
  const expected = { ...NOT_STARTED, passed: true, work: work('mine') };
  expect((await loadProgress(id)).get('one')).toEqual(expected);
  expect(await steps.get('one')).toEqual(record);

  const { actions } = useNotices.getState().toasts.at(-1);
  await actions.find(({ label }) => label === 'Delete it').run();
  expect(await steps.get('one')).not.toEqual(record);
  expect((await loadProgress(id)).get('one')).toEqual(expected);

  await eraseProgress(id);
  await steps.set('one', record);
  expect((await loadProgress(id)).size).toBe(0);
});
