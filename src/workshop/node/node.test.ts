import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, tempFolder } from '../../../testing/cli.ts';
import { V1_FOLDER } from '../fixtures/index.ts';
import { unpackWorkshop } from '../pack.ts';
import { readWorkshop } from './read-workshop.ts';
import { scaffoldWorkshop } from './scaffold.ts';
import { openWorkshopsFolder } from './site-folder.ts';

afterAll(removeTempFolders);

async function scaffolded(name = 'demo') {
  const folder = join(tempFolder(), name);
  await scaffoldWorkshop(folder);
  return folder;
}

const listed = async (site) => JSON.parse(new TextDecoder().decode(await site.read('index.json'))).workshops;

test('a new workshop is named after its folder, and never overwrites', async () => {
  const folder = await scaffolded('Café & Bash 101');
  expect((await readWorkshop(folder)).workshop).toMatchObject({
    id: 'cafe-bash-101',
    title: 'Cafe bash 101',
  });
  await expect(scaffoldWorkshop(folder)).rejects.toThrow('not an empty folder');
});

test("a teacher's other files are not published", async () => {
  const folder = await scaffolded();
  writeFileSync(join(folder, 'marks.csv'), 'private');
  writeFileSync(join(folder, 'steps/01-greet/start/.main.sh.swp'), 'private');
  const names = Object.keys((await readWorkshop(folder)).tree).map((path) => path.split('/')[0]);
  expect(Object.keys((await readWorkshop(folder)).tree).join()).not.toContain('.swp');
  expect(new Set(names)).toEqual(new Set(['steps', 'workshop.md']));
});

test('a live site follows edits, and keeps the last good state through a bad one', async () => {
  const folder = await scaffolded();
  const site = await openWorkshopsFolder([folder], { live: true });
  const lesson = join(folder, 'steps/01-greet/lesson.md');
  const [first] = await listed(site);

  writeFileSync(lesson, '---\ntitel: x\n---\n');
  expect(await listed(site)).toEqual([
    { ...first, error: expect.stringContaining(`${lesson}:2: unknown key`) },
  ]);

  writeFileSync(lesson, '---\ntitle: Edited\n---\n');
  const [{ file, error }] = await listed(site);
  expect(error).toBeUndefined();
  expect(file).not.toBe(first.file);
  expect((await unpackWorkshop(await site.read(file), file)).steps[0].title).toBe('Edited');
});

test("a teacher's workshops come before the shipped ones, and replace their namesakes", async () => {
  const shipped = await openWorkshopsFolder([V1_FOLDER, await scaffolded()], { live: false });
  const shippedIndex = await shipped.read('index.json');
  const site = await openWorkshopsFolder([await scaffolded()], { live: true, shippedIndex });
  expect((await listed(site)).map(({ id, live }) => [id, live])).toEqual([
    ['demo', true],
    ['every-feature', undefined],
  ]);
  expect(site.fragments).toEqual(['workshop/demo']);
  await expect(openWorkshopsFolder([V1_FOLDER, V1_FOLDER], { live: false })).rejects.toThrow('two workshops');
});
