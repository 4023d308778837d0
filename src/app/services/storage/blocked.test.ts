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

const { drafts } = await import('../projects/drafts.ts');
const { eraseProgress, loadProgress, replaceStep } = await import('../../features/workshop/model/saved.ts');
const { openStore } = await import('./store.ts');

const work = (script) => ({ revision: '1', project: projectFromScript(script) });
const { signal } = new AbortController();
const events = { onChange: () => true, onConflict: () => expect.unreachable() };
const stepOf = async (id) => (await loadProgress(id)).progress.get('one');

async function type(id, script) {
  (await loadProgress(id)).edit('one', signal, events).save({ ...NOT_STARTED, work: work(script) });
}

test('a journal that cannot be read is dropped, and does not hold up saving', async () => {
  await type('intro', 'mine');
  expect((await stepOf('intro')).work).toEqual(work('mine'));
  expect(Object.keys(journals)).toEqual([]);
});

test('a deleted project stays deleted until that is undone', async () => {
  drafts.edit('a', undefined, signal, events).save({ project: projectFromScript('echo') });
  const undo = await drafts.remove('a');
  await drafts.flush();
  expect(await drafts.get('a')).toBeUndefined();
  await undo();
  expect(await drafts.get('a')).toHaveProperty('value.project', projectFromScript('echo'));
});

test('a step that is opened again and again makes no copies, and erased work stays erased', async () => {
  for (const script of ['1', '2', '3', '4']) await type('erased', script);
  expect((await stepOf('erased')).work).toEqual(work('4'));
  await eraseProgress('erased');
  expect(await stepOf('erased')).toBeUndefined();
  expect((await drafts.list('erased')).entries).toEqual([]);
});

test('imported work replaces what was there', async () => {
  await type('imported', 'mine');
  await replaceStep('imported', 'one', () => ({ ...NOT_STARTED, work: work('brought') }));
  expect((await stepOf('imported')).work).toEqual(work('brought'));
});

test.each([
  ['newer', { version: 3, work: 'precious' }],
  ['damaged', { version: 1, passed: 'precious' }],
])('a %s step is left alone until it is deleted, and new work is saved all the same', async (id, record) => {
  const steps = openStore(`workshop-progress/${id}`);
  await steps.set('one', record);
  await replaceStep(id, 'one', (stored) => ({ ...stored, passed: true }));
  await type(id, 'mine');
  const expected = { ...NOT_STARTED, passed: true, work: work('mine') };
  expect(await stepOf(id)).toEqual(expected);
  expect(await steps.get('one')).toEqual(record);

  const { actions } = useNotices.getState().toasts.at(-1);
  await actions.find(({ label }) => label === 'Delete it').run();
  expect(await steps.get('one')).not.toEqual(record);
  expect(await stepOf(id)).toEqual(expected);

  await eraseProgress(id);
  await steps.set('one', record);
  expect(await stepOf(id)).toBeUndefined();
});
