import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toBytes } from '../../base/bytes.ts';
import { InputError } from '../../base/errors.ts';
import { V1_PACK, v1 } from '../fixtures/index.ts';
import { packWorkshop, unpackWorkshop } from '../pack.ts';
import { parseWorkshop } from './parse-workshop.ts';
import { WorkshopError } from './problems.ts';

const STEP = 'steps/01-script';
const textOf = (path) => new TextDecoder().decode(v1.tree[path].content);
const lesson = (...settings) => ({ [`${STEP}/lesson.md`]: `---\n${settings.join('\n')}\n---\n` });

/** The fixture with some files replaced. `null` takes away a file or a folder. */
function changed(changes) {
  const gone = (path) => Object.keys(changes).some((name) => `${path}/`.startsWith(`${name}/`));
  const kept = Object.entries(v1.tree).filter(([path]) => !gone(path));
  return Object.fromEntries([...kept, ...Object.entries(changes).filter(([, entry]) => entry !== null)]);
}

describe('version 1', () => {
  test('means what it has always meant', () => {
    expect(v1.workshop).toMatchObject({
      id: 'every-feature',
      title: 'Format 1: every feature',
      description: 'Uses each part of the format once.',
      introduction: 'An introduction. ![A green square](images/square.svg)',
      mounts: { tools: { 'shout.sh': expect.anything() } },
      steps: [
        {
          id: 'script',
          entry: 'greet.sh',
          shell: '5.2',
          oldest: '5.1',
          revision: '109ae123baaf',
          files: [{ path: 'data/name.txt', content: 'ada\n' }, { path: 'greet.sh' }],
          hints: ['First hint.', 'Second hint:\n\n```text\n---\n```'],
          questions: [
            {
              id: '770a881244a0',
              choices: [
                { text: '`echo`', correct: true, explanation: 'It is also a program.' },
                { text: '`ls`', correct: false, explanation: '' },
              ],
            },
            { id: '9b5f0315f810', choices: [{ correct: true }, { correct: false }, { correct: true }] },
          ],
          exercise: {
            kind: 'script',
            shells: ['5.1', '5.3'],
            timeoutMs: 20_000,
            wrongAnswers: [{ files: [{ content: 'ada\n' }, { content: 'exit 0\n' }] }],
          },
        },
        {
          id: 'terminal',
          shell: '5.1',
          oldest: '5.0',
          files: [{ path: 'main.sh', content: '' }],
          exercise: { kind: 'terminal', solution: { commands: 'mv letter inbox/\n' } },
        },
        { id: 'reading', lesson: 'The end.', exercise: undefined },
      ],
    });
    expect([...v1.workshop.images.keys()]).toEqual(['square.svg']);
  });

  test('reads the same from its packed file, and from a new one', async () => {
    expect(await unpackWorkshop(readFileSync(V1_PACK), 'v1.workshop')).toEqual(v1.workshop);
    expect(await unpackWorkshop(packWorkshop(v1.tree), 'new.workshop')).toEqual(v1.workshop);
  });

  test('reads the same when it was written on Windows', () => {
    const paths = Object.keys(v1.tree).filter(
      (path) => /\.(md|sh)$/.test(path) && !path.startsWith('mounts'),
    );
    const windows = paths.map((path) => [
      path,
      { content: `\uFEFF${textOf(path).replaceAll('\n', '\r\n')}` },
    ]);
    expect(parseWorkshop(changed(Object.fromEntries(windows)))).toEqual(v1.workshop);
  });

  test('keeps the id and revision of a step that is renumbered or reworded', () => {
    const moved = Object.entries(changed(lesson('title: New', 'entry: greet.sh'))).map(([path, entry]) => [
      path.replace('01-script', '3-script'),
      entry,
    ]);
    const { steps } = parseWorkshop(Object.fromEntries(moved));
    expect(steps.map((step) => step.id)).toEqual(['terminal', 'script', 'reading']);
    expect(steps[1].revision).toBe(v1.workshop.steps[0].revision);
  });
});

test("an editor's backup and swap files are not packed, and other hidden files are", async () => {
  const names = ['greet.sh~', '.greet.sh.swp', '#greet.sh#', 'data/.name.txt.swo', '.profile', 'old.bak'];
  const files = Object.fromEntries(names.map((name) => [`${STEP}/start/${name}`, 'x']));
  const lock = { [`${STEP}/start/.#greet.sh`]: { symlink: 'author@host.1' } };
  const { steps } = await unpackWorkshop(packWorkshop(changed({ ...files, ...lock })), 'It');
  expect(steps[0].files.map(({ path }) => path)).toEqual([
    '.profile',
    'data/name.txt',
    'greet.sh',
    'old.bak',
  ]);
});

describe('an error names the file and line', () => {
  test.each([
    [{ 'workshop.md': null }, 'workshop.md: is missing'],
    [{ 'workshop.md': '# Hello' }, 'workshop.md:1: must begin with settings'],
    [
      { 'workshop.md': '---\nid: a\nformat: 2\nnew: x\n---\n' },
      /^workshop.md:3: format 2 needs a newer[^\n]*$/,
    ],
    [
      { 'workshop.md': '---\nformat: 1\nid: My Own\ntitle: x\n---\n' },
      'workshop.md:3: "id" must be lower-case',
    ],
    [{ 'workshop.md': '---\nformat: 1\nid: a\n---\n' }, 'workshop.md:1: "title" is missing'],
    [{ steps: null }, 'steps: must hold at least one step'],
    [{ 'steps/intro/lesson.md': '' }, 'steps/intro: a step is a folder named like'],
    [{ 'steps/7-script/lesson.md': '---\ntitle: x\n---\n' }, 'steps/7-script: has the same name'],
    [lesson('title: x', 'titel: y'), `${STEP}/lesson.md:3: unknown key "titel"`],
    [lesson('title: x', '__proto__: y'), `${STEP}/lesson.md:3: unknown key "__proto__"`],
    [lesson('title:\u00a0x'), /lesson.md:2: .*line 2 holds a no-break space, U\+00A0/],
    [lesson('title: x', 'shell:\u00a05.2'), /lesson.md:3: .*line 3 holds a no-break space/],
    [lesson('title: x', 'shell: 5.2\u00a0'), /lesson.md:3: "shell" must be .*line 3 holds a no-break space/],
    [lesson('title: Quoi\u202f?', 'shell: 5'), /lesson.md:3: "shell" must be one of [\d., ]+$/],
    [
      { 'workshop.md': '---\nformat: 1\n---\u2003\n' },
      /workshop.md:1: .*line 3 holds an unusual space, U\+2003/,
    ],
    [lesson('title: a: b'), /lesson.md:2: .*put a value that holds ": " in quotes/],
    [lesson('title: x', 'title: y'), 'lesson.md:3: Map keys must be unique'],
    [lesson('title: x', 'shell: 5'), 'lesson.md:3: "shell" must be one of 3.2'],
    [lesson('title: x', 'shells: [4.4]'), 'lesson.md:3: bash 4.4 is older than "oldest", 5.0'],
    [lesson('title: x', 'timeout: soon'), 'lesson.md:3: "timeout" must be a number of seconds'],
    [lesson('title: x', 'entry: no.sh'), 'lesson.md:3: "entry" names no.sh'],
    [lesson('title: x', 'check: terminal', 'shells: all'), 'lesson.md:4: "shells" cannot go with'],
    [{ [`${STEP}/chek.sh`]: '' }, `${STEP}/chek.sh: does not belong in a step`],
    [{ [`${STEP}/check.sh`]: null }, `${STEP}/solution: needs a check.sh beside it`],
    [{ [`${STEP}/solution`]: null }, `${STEP}/solution: must be a folder with the files`],
    [{ [`${STEP}/start/link`]: { symlink: '/etc' } }, `${STEP}/start/link: is a symbolic link`],
    [{ [`${STEP}/start/big`]: new Uint8Array(6e6) }, /start: .*5 MB/],
    [{ [`${STEP}/hints.md`]: new Uint8Array([0xe9, 0x41]) }, 'hints.md: must be a text file in UTF-8'],
    [{ [`${STEP}/quiz.md`]: '\nWhy?\n- [ ] a\n- [ ] b' }, 'quiz.md:2: mark the right choice'],
    [{ [`${STEP}/quiz.md`]: 'Why?\n- [x] a\n- [ ] b\nstray' }, 'quiz.md:4: expected a choice'],
    [{ 'mounts/my lib/a.sh': '' }, 'mounts/my lib: a mount is named'],
  ])('case %#', (changes, message) => {
    expect(() => parseWorkshop(changed(changes))).toThrow(message);
  });

  test('and all errors come at once', () => {
    const tree = changed({ [`${STEP}/x`]: '', 'steps/10-reading/lesson.md': '' });
    expect(() => parseWorkshop(tree)).toThrow(/01-script\/x: .*\n.*10-reading\/lesson.md:1: /);
  });
});

describe('damaged input', () => {
  const paths = Object.keys(v1.tree);
  const pieces = [
    '---\n',
    '\n',
    ': ',
    '[',
    '{a: b}',
    '*a',
    '&a ',
    '!!int ',
    '? ',
    '- [x] ',
    '```',
    '"',
    '\0',
    '\r',
  ];
  const edit = fc.record({
    path: fc.constantFrom(...paths.filter((path) => path.endsWith('.md'))),
    at: fc.nat(130),
    cut: fc.nat(12),
    text: fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 4, unit: 'binary' })),
  });
  const entry = fc.constantFrom(null, '', { symlink: '..' }, { directory: true }, new Uint8Array([0, 255]));
  const places = [...new Set([...paths, ...paths.map((path) => path.replace(/\/[^/]*$/, ''))])];
  const swap = fc.tuple(fc.constantFrom(...places), entry);

  test('gives a workshop or problems with a place, and nothing else', () => {
    const outcomes = new Set();
    const damage = fc.tuple(fc.array(edit, { maxLength: 2 }), fc.array(swap, { maxLength: 1 }));
    const property = fc.property(damage, ([edits, swaps]) => {
      const edited = edits.map(({ path, at, cut, text }) => [
        path,
        textOf(path).slice(0, at) + text + textOf(path).slice(at + cut),
      ]);
      const tree = changed(Object.fromEntries([...edited, ...swaps]));
      try {
        expect(parseWorkshop(tree).steps.length).toBeGreaterThan(0);
        outcomes.add('read');
      } catch (error) {
        if (!(error instanceof WorkshopError)) throw error;
        outcomes.add('refused');
        for (const { file, line = 1 } of error.problems) {
          const content = tree[file]?.content ?? tree[file];
          const lines = content?.length ? new TextDecoder().decode(toBytes(content)).split(/[\r\n]/) : [''];
          expect(file).not.toBe('');
          expect(line).toBeGreaterThanOrEqual(1);
          expect(line).toBeLessThanOrEqual(lines.length);
        }
      }
    });
    fc.assert(property, { seed: 6, numRuns: 600 });
    expect(outcomes.size).toBe(2);
  });

  test('a packed file that is cut off is refused by name', async () => {
    const cut = readFileSync(V1_PACK).subarray(0, 2000);
    await expect(unpackWorkshop(cut, 'cut.workshop')).rejects.toThrow(InputError);
    await expect(unpackWorkshop(cut, 'cut.workshop')).rejects.toThrow('cut.workshop');
  });
});
