import { join } from 'node:path';
import { writeZip } from '../src/files/write-zip.ts';
import { packWorkshop } from '../src/workshop/pack.ts';
import { formatProgressFile, NOT_STARTED } from '../src/workshop/progress.ts';
import { tempFolder } from '../testing/cli.ts';
import { button, drop, expectScript, notice, startHost, typeAtEnd, withoutGuest } from './bringing.ts';
import { openFirstRelease, walkProjectsAndMounts, walkWorkshop } from './saving.ts';
import { expect, openPanel, openPlayground, openScript, test } from './support.ts';

test.beforeEach(({ context }) => withoutGuest(context));

const fileOf = (name, content) => join(tempFolder({ [name]: content }), name);
const answer = (page, name) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
const intro = (lesson) =>
  packWorkshop({
    'workshop.md': '---\nformat: 1\nid: intro\ntitle: Intro\n---\n',
    'steps/1-one/lesson.md': `---\ntitle: One\n---\n${lesson}`,
    'steps/2-two/lesson.md': '---\ntitle: Two\n---\n',
  });

test('two tabs agree through random edits, deletions and reloads', async ({ page, context, baseURL }) => {
  test.slow();
  const walk = { tabs: [page, await context.newPage()], site: baseURL, seed: 13, rounds: 1 };
  await walkProjectsAndMounts(walk);
  await walkWorkshop(walk);
});

test('what the first release stored opens whole', ({ page, baseURL }) => openFirstRelease(page, baseURL));

test('two tabs that collide on a step lose neither version', async ({ page, context }) => {
  await openPlayground(page);
  await drop(page, fileOf('a.workshop', intro('')));
  await button(page, 'Start').click();
  const other = await context.newPage();
  await openPlayground(other, 'workshop-file/intro/one');
  await expect(button(other, 'Next')).toBeVisible();

  // While this transaction lasts, neither tab can save or learn of the other's change.
  await page.evaluate(() => {
    indexedDB.open('bashlab').onsuccess = ({ target }) => {
      const records = target.result.transaction('records', 'readwrite').objectStore('records');
      const hold = () => window.released || Object.assign(records.count(), { onsuccess: hold });
      hold();
    };
  });
  await typeAtEnd(page, 'left');
  await typeAtEnd(other, 'right');
  await page.evaluate(() => Object.assign(window, { released: true }).released);

  const choices = () => Promise.all([page, other].map((tab) => button(tab, "Use this tab's").count()));
  await expect.poll(choices).toContain(1);
  const [later, earlier, text, displaced] = (await choices())[0]
    ? [page, other, 'left', 'right']
    : [other, page, 'right', 'left'];
  await button(later, "Use this tab's").click();
  await expectScript(earlier, text);
  const copies = (await openPanel(earlier, 'Projects')).getByRole('listitem');
  await expect(copies).toHaveText([/^intro: one \(copy\)/, /^intro: one \(copy\)/]);
  await copies.first().click();
  await expectScript(earlier, displaced);
});

test('a second click deletes nothing more, and lasting storage is asked for once there is work', async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked < 0;
  });
  await openScript(page, 'echo');
  expect(await page.evaluate(() => window.asked)).toBe(0);
  const panel = await openPanel(page, 'Projects');
  for (const count of [1, 2, 3]) {
    await button(page, 'New project').click();
    await expectScript(page, '');
    await typeAtEnd(page, `echo ${count}`);
    await expect(panel.getByRole('listitem')).toHaveCount(count);
  }
  expect(await page.evaluate(() => window.asked)).toBe(1);
  await expect(panel).toContainText('in Safari after seven days');

  const { x, y } = await button(page, 'Delete echo 2').boundingBox();
  await page.mouse.click(x + 5, y + 5);
  await expect(panel.getByRole('listitem')).toHaveCount(2);
  await page.mouse.click(x + 5, y + 5, { clickCount: 2 });
  await button(page, 'Undo').click();
  await expect(panel.getByRole('listitem')).toHaveText([/^echo 3/, /^echo 2/, /^echo 1/]);
});

test('things that share a name are kept apart: archives, workshops and learners', { tag: '@slow' }, async ({
  page,
}) => {
  await openPlayground(page);

  await test.step('archives', async () => {
    const archive = (name) => fileOf('main.zip', writeZip({ [name]: '' }, 'main'));
    await drop(page, archive('first.sh'));
    await expect(notice(page, 'Mounted /mnt/main')).toBeVisible();
    await drop(page, archive('second.sh'));
    await answer(page, 'Keep both');
    await expect(page.getByRole('region', { name: '/mnt/main-2' })).toContainText('second.sh');
    await expect(page.getByRole('region', { name: '/mnt/main', exact: true })).toContainText('first.sh');
  });

  const lesson = page.getByRole('article');
  await test.step('workshops', async () => {
    await drop(page, fileOf('intro.workshop', intro('Loops')));
    await button(page, 'Start').click();
    await typeAtEnd(page, 'mine');
    await drop(page, fileOf('intro.workshop', intro('Arrays')));
    await answer(page, 'Different workshop');
    await expect(page).toHaveURL(/#workshop-file\/intro\.2$/);
    await expect(lesson).toContainText('0 of 2 passed');
    await expectScript(page, '');

    await drop(page, fileOf('intro.workshop', intro('Loops, revised')));
    await answer(page, 'New edition of "Intro"');
    await expect(lesson).toContainText('1 of 2 passed');
    await page.getByRole('link', { name: 'One' }).click();
    await expect(lesson).toContainText('Loops, revised');
    await expectScript(page, 'mine');
  });

  const handIn = (learner, day, passed) =>
    fileOf(
      'a.json',
      formatProgressFile({
        learner,
        exportedAt: `2026-01-0${day}T10:00:00.000Z`,
        workshop: { id: 'intro', title: 'Intro' },
        steps: ['one', 'two'].map((id) => ({
          id,
          title: id,
          progress: { ...NOT_STARTED, passed: id === passed },
        })),
      }),
    );
  await test.step("another learner's progress", async () => {
    await drop(page, handIn('Learner 1', 1, 'two'));
    await answer(page, 'Import as my progress');
    await answer(page, 'Replace');
    await expectScript(page, '');
    await drop(page, handIn('Learner 2', 1, 'one'));
    await answer(page, 'Import as my progress');
    await expect(page.getByRole('dialog')).toContainText('that of Learner 1');
    await expect(button(page, /combine/)).toHaveCount(0);
    await answer(page, 'Cancel');
    await button(page, 'Previous page').click();
    await expect(lesson.getByRole('link')).toHaveText(['1. One', '2. Two (passed)']);
  });

  await test.step('a second hand-in', async () => {
    await drop(page, handIn('Learner 1', 1), handIn('Learner 1', 2, 'one'), handIn('Learner 2', 1));
    const rows = page.getByRole('dialog').locator('tbody tr');
    await expect(rows).toHaveText([/^Learner 1.*Newest of 2.*1$/, /^Learner 2/]);
    await answer(page, 'Remove Learner 2');
    await answer(page, 'Newest of 2: show each');
    await expect(rows).toHaveText([/^Learner 1.*1$/, /^Learner 1.*0$/]);
  });
});

test('what comes from a URL is asked for again, or is said to be a copy', async ({ page }) => {
  let edition = 'first';
  const host = await startHost((request, response) => {
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'max-age=3600' });
    response.end(request.url === '/kit.zip' ? writeZip({ [`${edition}.sh`]: '' }, 'kit') : intro(edition));
  });
  const go = (fragment) => page.evaluate((fragment) => location.assign(`#${fragment}`), fragment);
  const withMount = `code=ls&mount=kit=${host.url}kit.zip`;
  const workshop = `workshop-url/one/${host.url}intro.workshop`;
  try {
    await openPlayground(page, withMount);
    await button(page, 'Fetch and mount').click();
    await expect(notice(page, 'Mounted /mnt/kit')).toBeVisible();
    await go(workshop);
    await button(page, 'Fetch and open').click();
    await expect(page.getByRole('article')).toContainText('first');

    edition = 'second';
    await go(withMount);
    await expect(notice(page, `/mnt/kit is the copy fetched from ${host.host} on`)).toBeVisible();
    await button(page, 'Fetch again').click();
    await expect(notice(page, 'Its files have changed')).toBeVisible();
    await expect(await openPanel(page, 'Mounts')).toContainText('second.sh');
    await go(workshop);
    await expect(page.getByRole('article')).toContainText('second');
  } finally {
    host.stop();
  }
});
