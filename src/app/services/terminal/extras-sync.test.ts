import { expect, test } from 'vitest';
import { toBytes } from '../../../base/bytes.ts';
import { PROJECT_LIMIT } from '../../../files/limits.ts';
import { checkLimits, checkStructure, projectFromScript } from '../../../project/project.ts';
import { FileSync } from './file-sync.ts';
import { describeLeftOut } from './left-out.ts';

const link = (path) => ({ path, symlink: 'main.sh' });
const folder = (path) => ({ path, directory: true, mode: 0o755 });
const object = (name, bytes = 1) => ({ path: `r/.git/${name}`, content: new Uint8Array(bytes), mode: 0o444 });
const made = (path, content = '') => ({ path, file: { content: toBytes(content), executable: false } });

/** A project, and a terminal that reports its extras after each write of them. */
async function setUp(extras = []) {
  const state = {
    project: projectFromScript('main', { extras }),
    home: new Map(),
    writes: [],
    edits: 0,
    leftOut: [],
  };
  const report = (leftOut = []) => sync.receiveExtras({ extras: [...state.home.values()], leftOut });
  const sync = new FileSync({
    async writeFiles(writes) {
      state.writes.push(...writes.map(({ path }) => `file ${path}`));
      return [];
    },
    async writeExtras(writes) {
      for (const { path, extra } of writes) {
        state.writes.push(`${extra ? 'put' : 'remove'} ${path}`);
        extra ? state.home.set(path, extra) : state.home.delete(path);
      }
      report();
    },
    getProject: () => state.project,
    updateProject(changes) {
      Object.assign(state, { project: { ...state.project, ...changes }, edits: state.edits + 1 });
      checkStructure(state.project);
      checkLimits(state.project);
    },
    onEvents: (events) => Object.assign(state, { events }),
    onDeleted() {},
    onLeftOut: (leftOut) => Object.assign(state, { leftOut }),
  });
  await sync.push();
  function inTerminal(now, leftOut) {
    state.home = new Map(now.map((extra) => [extra.path, extra]));
    report(leftOut);
  }
  return { state, sync, inTerminal };
}

test('opening a project, or restarting its terminal, writes its extras and is no edit', async () => {
  const extras = [link('z'), folder('empty'), object('HEAD')];
  const { state, sync, inTerminal } = await setUp(extras);
  sync.forget();
  inTerminal([]);
  await sync.push();
  expect([...state.home.values()]).toEqual(extras);
  expect(state.edits).toBe(0);
});

test('the project follows the terminal, and nothing is written back', async () => {
  const { state, sync, inTerminal } = await setUp();
  inTerminal([link('a'), folder('d')]);
  await sync.push();
  expect(state.project.extras).toEqual([link('a'), folder('d')]);
  inTerminal([]);
  await sync.push();
  expect(state.project.extras).toBeUndefined();
  expect(state.writes).toEqual(['file main.sh']);
});

test("another tab's change is not undone, and its old link goes before a file is written through it", async () => {
  const { state, sync, inTerminal } = await setUp([link('d')]);
  state.writes = [];
  state.project = projectFromScript('main', { files: [{ path: 'd/a', content: '' }], extras: [link('new')] });
  inTerminal([link('d')]);
  await sync.push();
  expect(state.writes).toEqual(['remove d', 'file d/a', 'put new']);
  expect(state.edits).toBe(0);
});

test('a repository that outgrows the project stays as it last fitted, and is named', async () => {
  const { state, inTerminal } = await setUp([object('HEAD')]);
  const leftOut = [{ path: 'r/.git', reason: 'size' }];
  inTerminal([object('HEAD', 2), object('pack', PROJECT_LIMIT.bytes - 2), link('a')]);
  expect(state).toMatchObject({ project: { extras: [link('a'), object('HEAD')] }, leftOut });
  inTerminal([], leftOut);
  expect(state).toMatchObject({ project: { extras: [object('HEAD')] }, leftOut });
  expect(describeLeftOut(leftOut)).toMatch(/no room for "r\/.git".*git gc/);
});

test('new files do not push a repository out, and come in when there is room', async () => {
  const { state, sync, inTerminal } = await setUp([object('HEAD'), object('index')]);
  sync.receive(Array.from({ length: PROJECT_LIMIT.files - 1 }, (_, index) => made(`${index}`)));
  expect([state.project.extras.length, state.leftOut.length]).toEqual([2, 2]);
  inTerminal([]);
  expect([state.project.files.length, state.leftOut.length]).toEqual([PROJECT_LIMIT.files, 0]);
});

test('a file and a link can take the place of each other', async () => {
  const { state, sync, inTerminal } = await setUp([link('a')]);
  sync.receive([made('a')]);
  inTerminal([]);
  expect(state).toMatchObject({ project: { files: [{}, { path: 'a' }], extras: undefined }, leftOut: [] });
  sync.receive([
    { path: 'a', file: null },
    { path: 'main.sh', file: null },
  ]);
  inTerminal([link('a'), link('main.sh')]);
  // The editor keeps main.sh until the user decides.
  expect(state).toMatchObject({
    project: { extras: [link('a')] },
    leftOut: [{ path: 'main.sh', reason: 'name' }],
  });
});

test('a deleted repository is handed over whole for an Undo, and a moved one is not', async () => {
  const { state, inTerminal } = await setUp([object('HEAD'), link('a')]);
  const moved = ['HEAD', 'index'].map((name) => ({ ...object(name), path: `moved/.git/${name}` }));
  inTerminal(moved);
  inTerminal(moved.slice(1));
  expect(state.events).toBeUndefined();
  inTerminal([]);
  expect(state.events).toEqual([{ kind: 'repository-removed', path: 'moved/.git', extras: moved }]);
});
