import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toBytes } from '../../../base/bytes.ts';
import { sameContent } from '../../../files/content.ts';
import { PROJECT_LIMIT } from '../../../files/limits.ts';
import { checkStructure, createProject } from '../../../project/project.ts';
import { FileSync } from './file-sync.ts';

/** A project, and a home folder that keeps the contract of `Terminal.writeFiles`. */
async function setUp(files = { 'main.sh': 'main', 'lib.sh': 'lib' }) {
  const home = new Map();
  const state = {
    project: createProject({ files: Object.entries(files).map(([path, content]) => ({ path, content })) }),
    events: [],
    deleted: [],
    leftOut: [],
  };
  const changeOf = (path) => ({ path, file: home.get(path) ?? null });
  const put = (path, content, executable = false) =>
    content === null ? home.delete(path) : home.set(path, { content: toBytes(content), executable });

  const sync = new FileSync({
    async writeFiles(writes) {
      const refused = writes.filter(({ path, expected }) =>
        expected === null
          ? home.has(path)
          : !home.has(path) || !sameContent(home.get(path).content, expected),
      );
      for (const write of writes) {
        if (!refused.includes(write)) put(write.path, write.file?.content ?? null, write.file?.executable);
      }
      return refused.map(({ path }) => changeOf(path));
    },
    getProject: () => state.project,
    updateProject: (changes) => Object.assign(state, { project: { ...state.project, ...changes } }),
    onEvents: (events) => state.events.push(...events),
    onLeftOut: (leftOut) => Object.assign(state, { leftOut }),
    onDeleted: (deleted) => Object.assign(state, { deleted }),
  });
  await sync.push();

  return {
    state,
    sync,
    /** Changes the home folder without the page hearing of it yet. */
    put,
    report: (...paths) => sync.receive(paths.map(changeOf)),
    inTerminal(changes, madeBy) {
      for (const [path, content] of Object.entries(changes)) put(path, content);
      sync.receive(Object.keys(changes).map(changeOf), madeBy);
    },
    inEditor(path, content) {
      const others = state.project.files.filter((file) => file.path !== path);
      state.project = { ...state.project, files: content === null ? others : [...others, { path, content }] };
    },
    editor: () => Object.fromEntries(state.project.files.map(({ path, content }) => [path, content])),
    home: () =>
      Object.fromEntries([...home].map(([path, file]) => [path, new TextDecoder().decode(file.content)])),
  };
}

describe('FileSync', () => {
  it('writes new, edited and deleted files to the terminal', async () => {
    const { sync, inEditor, home } = await setUp();
    inEditor('main.sh', 'edited');
    inEditor('lib.sh', null);
    inEditor('data/a.txt', 'a');
    await sync.push();
    expect(home()).toEqual({ 'main.sh': 'edited', 'data/a.txt': 'a' });
  });

  it('follows a file that a run makes, changes and removes, without a word', async () => {
    const { inTerminal, editor, state } = await setUp();
    for (const content of ['one', 'two']) {
      inTerminal({ out: content }, 'run');
      expect(editor().out).toBe(content);
    }
    inTerminal({ out: null });
    expect(editor()).not.toHaveProperty('out');
    expect(state).toMatchObject({ events: [], deleted: [] });
  });

  it.each([
    ['made at the prompt', [['typed', 'prompt']]],
    [
      'made by a run and edited at the prompt',
      [
        ['made', 'run'],
        ['typed', 'prompt'],
      ],
    ],
  ])('hands over the text of a file that was %s, when it is replaced or removed', async (_, steps) => {
    const { inTerminal, editor, state } = await setUp();
    for (const [notes, madeBy] of steps) inTerminal({ notes }, madeBy);
    inTerminal({ notes: 'typed, and more' });
    inTerminal({ notes: null, moved: 'typed, and more' });
    expect(state.events).toEqual([]);
    inTerminal({ moved: 'oops' }, 'run');
    inTerminal({ moved: null });
    expect(editor()).not.toHaveProperty('moved');
    expect(state.events).toMatchObject([
      { kind: 'replaced', before: { content: 'typed, and more' } },
      { kind: 'removed', before: { content: 'oops' } },
    ]);
  });

  it('says when the terminal replaces what the user wrote, and hands over the old text', async () => {
    const { inTerminal, editor, state } = await setUp();
    inTerminal({ 'lib.sh': '' });
    expect(editor()['lib.sh']).toBe('');
    expect(state.events).toMatchObject([{ kind: 'replaced', before: { path: 'lib.sh', content: 'lib' } }]);
  });

  it.each(['reported', 'found by the write'])('keeps both sides of a conflict that is %s', async (how) => {
    const { sync, inEditor, put, report, editor, home, state } = await setUp();
    inEditor('main.sh', 'ours');
    put('main.sh', 'theirs');
    if (how === 'reported') report('main.sh');
    await sync.push();
    expect(editor()).toEqual({ 'main.sh': 'ours', 'main.sh.terminal': 'theirs', 'lib.sh': 'lib' });
    expect(home()).toEqual(editor());
    expect(state.events).toEqual([{ kind: 'conflict', path: 'main.sh', copy: 'main.sh.terminal' }]);
  });

  it('keeps the user’s files when the terminal deletes them, and puts them back when asked', async () => {
    const { sync, inTerminal, editor, home, state } = await setUp();
    inTerminal({ 'main.sh': null, 'lib.sh': null });
    await sync.push();
    expect(state.deleted).toEqual(['main.sh', 'lib.sh']);
    expect(home()).toEqual({});

    sync.putBack(state.deleted);
    await sync.push();
    expect(home()).toEqual({ 'main.sh': 'main', 'lib.sh': 'lib' });
    expect(editor()).toEqual(home());
    expect(state.deleted).toEqual([]);
  });

  it('takes mv for a rename, of the entry file too', async () => {
    const { inTerminal, editor, state } = await setUp();
    inTerminal({ 'run.sh': 'main', 'main.sh': null });
    expect(editor()).toEqual({ 'run.sh': 'main', 'lib.sh': 'lib' });
    expect(state).toMatchObject({ project: { entry: 'run.sh' }, deleted: [] });
  });

  it('joins chmod in the terminal with an edit in the editor', async () => {
    const { inEditor, put, report, state } = await setUp();
    inEditor('lib.sh', 'edited');
    put('lib.sh', 'lib', true);
    report('lib.sh');
    expect(state.project.files).toContainEqual({ path: 'lib.sh', content: 'edited', executable: true });
    expect(state.events).toEqual([]);
  });

  it('keeps bytes that are not text as they are', async () => {
    const { inTerminal, editor } = await setUp();
    inTerminal({ blob: Uint8Array.of(0xff, 0, 1) });
    expect(editor().blob).toEqual(Uint8Array.of(0xff, 0, 1));
  });

  it.each([
    ['too large', 'big', 'x'.repeat(PROJECT_LIMIT.bytes), 'size'],
    ['not fit for a tab', 'a\nb', 'x', 'name'],
  ])('leaves a file that is %s in the terminal', async (_, path, content, reason) => {
    const { sync, inTerminal, editor, home, state } = await setUp();
    inTerminal({ [path]: content });
    await sync.push();
    expect(Object.keys(editor())).not.toContain(path);
    expect(Object.keys(home())).toContain(path);
    expect(state.leftOut).toEqual([{ path, reason }]);
  });

  it('writes everything again after a restart', async () => {
    const { sync, put, home } = await setUp();
    put('main.sh', null);
    put('lib.sh', null);
    sync.forget();
    await sync.push();
    expect(home()).toEqual({ 'main.sh': 'main', 'lib.sh': 'lib' });
  });

  it('ends the same on both sides, and loses no edit unannounced, in any order of events', async () => {
    const path = fc.constantFrom('main.sh', 'lib.sh', 'new');
    const steps = fc.array(fc.tuple(fc.constantFrom('edit', 'write', 'rm', 'report', 'push', 'wait'), path), {
      maxLength: 30,
      size: 'max',
    });
    const property = fc.asyncProperty(steps, async (steps) => {
      const { sync, inEditor, put, report, editor, home, state } = await setUp();
      const lastEdits = new Map();
      for (const [index, [step, path]] of steps.entries()) {
        if (step === 'edit') inEditor(path, lastEdits.set(path, `edit ${index}`).get(path));
        if (step === 'write' || step === 'rm') put(path, step === 'rm' ? null : `write ${index}`);
        if (step === 'report') report(path);
        if (step === 'push') void sync.push();
        if (step === 'wait') await sync.push();
      }
      await sync.push();
      report('main.sh', 'lib.sh', 'new');
      sync.putBack(state.deleted);
      await sync.push();

      checkStructure(state.project);
      expect(home()).toEqual(editor());
      const kept = [...Object.values(editor()), ...state.events.map(({ before }) => before?.content)];
      expect(kept).toEqual(expect.arrayContaining([...lastEdits.values()]));
    });
    await fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
