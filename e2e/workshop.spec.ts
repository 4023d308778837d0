import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { packWorkshop } from '../src/workshop/pack.ts';
import { repoRoot, startServer, tempFolder } from '../testing/cli.ts';
import {
  button,
  downloadFrom,
  drop,
  expectScript,
  notice,
  startHost,
  typeAtEnd,
  withoutGuest,
} from './bringing.ts';
import {
  editor,
  expect,
  expectAccessible,
  expectLine,
  fileTab,
  openPlayground,
  PHONE,
  setEditorText,
  test,
  typeCommand,
} from './support.ts';

const FIXTURES = join(repoRoot, 'src/workshop/fixtures');

const lesson = (page: Page) => page.getByRole('article');
const report = (page: Page) => page.getByRole('region', { name: 'Result of the check' });
const confirm = (page: Page, name: string) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click();

async function expectCheck(page: Page, verdict: string): Promise<void> {
  await button(page, 'Check').click();
  await expect(report(page)).toContainText(verdict, { timeout: 60_000 });
}

async function choose(page: Page, item: string): Promise<void> {
  await button(page, 'Workshop menu').click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('a learner runs an example, fails, gets help, passes, and finds it all after a reload', async ({
  page,
}) => {
  await openPlayground(page, 'workshop');
  await button(page, /^Arrays and functions Keep/).click();
  await button(page, 'Start').click();
  await expect(page).toHaveURL(/#workshop\/arrays-and-functions\/quoting$/);

  await button(page, 'Run this').first().click();
  await expect(lesson(page).getByRole('figure', { name: 'Output' })).toContainText('<annual report.txt><>');
  await button(page, 'Trace this').click();
  await lesson(page)
    .getByRole('button', { name: /^Go to the next note/ })
    .click();
  await expect(lesson(page).getByRole('list', { name: 'Words' })).toContainText('main.sh');

  await expectCheck(page, 'Not yet: 0 of 2 checks passed.');
  await expect(report(page).getByRole('figure', { name: 'Expected' }).last()).toContainText('Backing up: *');
  await expect(report(page).getByRole('figure', { name: 'Got' }).last()).toContainText('Backing up: main.sh');

  await button(page, 'Hint').click();
  await expect(lesson(page).getByRole('heading', { name: /^Hint/ })).toHaveText(['Hint 1 of 2']);
  await button(page, 'Solution').click();
  await confirm(page, 'Show it');
  await expect(lesson(page).locator('ins').first()).toHaveText('for name in "$@"; do');
  await expectAccessible(page);

  const ownAnswer = 'printf "Backing up: %s\\n" "$@"';
  await setEditorText(page, ownAnswer);
  await expect(report(page)).toContainText('Out of date');
  await expectCheck(page, 'Passed. Answer the quiz');
  await typeAtEnd(page, ' #');
  await expect(report(page)).toHaveText(/^Out of date.*Check again\.$/);
  await setEditorText(page, `${ownAnswer}; sleep 100`);
  await button(page, 'Check').click();
  await button(page, 'Stop checking').click();
  await setEditorText(page, ownAnswer);
  await expect(report(page)).toBeHidden();
  for (const [choice, verdict] of [
    ['Once', 'Not quite.'],
    ['Not at all', 'Right.'],
  ]) {
    await page.getByRole('radio', { name: choice }).check();
    await button(page, 'Answer').click();
    await expect(lesson(page)).toContainText(verdict);
  }
  await button(page, 'Next').click();
  await expect(editor(page)).toContainText('options');

  await withoutGuest(page.context());
  await page.reload();
  await button(page, 'Previous page').click();
  await expectScript(page, ownAnswer);
  await expect(lesson(page)).toContainText('Hint 1 of 2');

  await button(page, 'Reset this step').click();
  await confirm(page, 'Reset');
  await expect(editor(page)).toContainText('for name in $@; do');
  await expect(lesson(page).getByText('Passed', { exact: true })).toBeVisible();
});

test('a dropped workshop has its mount, set-up and shells, and terminal work outlives the machine', {
  tag: '@slow',
}, async ({ page }) => {
  // It starts the machine three times.
  test.slow();
  await openPlayground(page);
  await drop(page, join(FIXTURES, 'v1.workshop'));
  await expect(lesson(page).getByRole('img', { name: 'A green square' })).toHaveJSProperty(
    'naturalWidth',
    24,
  );
  await button(page, 'Start').click();
  await button(page, 'Solution').click();
  await confirm(page, 'Show it');
  await button(page, 'Use this solution').click();
  await expectCheck(page, 'Passed on bash 5.1 and 5.3.');
  await typeCommand(page, 'bash greet.sh');
  await expectLine(page, 'ADA!');

  await button(page, 'Next page').click();
  await expect(page).toHaveURL(/#workshop-file\/every-feature\/terminal$/);
  await expectCheck(page, 'There is no readable file inbox/letter.');
  await button(page, 'Solution').click();
  await confirm(page, 'Show it');
  await button(page, 'Run in the terminal').click();
  await expect(fileTab(page, 'inbox/letter')).toBeVisible();
  await typeCommand(page, 'ln -s inbox/letter link; touch made');
  await expect(fileTab(page, 'made')).toBeVisible();
  await button(page, 'Previous page').click();
  await expect(fileTab(page, 'greet.sh')).toBeVisible();
  await button(page, 'Next page').click();
  await expectCheck(page, 'Passed.');
  await typeCommand(page, 'cat link');
  await expectLine(page, 'hello');

  await page.reload();
  await expectCheck(page, 'Passed.');
  await button(page, 'Reset machine').click();
  await expectLine(page, /The machine was reset/);
  await expectCheck(page, 'Passed.');

  await button(page, 'Reset this step').click();
  await confirm(page, 'Reset');
  await expect(report(page)).toBeHidden();
  await expect(fileTab(page, 'letter')).toBeVisible();
});

test.describe('with nothing to run', () => {
  test.beforeEach(({ context }) => withoutGuest(context));

  test('progress is exported, erased and imported, and files make a class table', async ({ page }) => {
    await openPlayground(page);
    await drop(page, join(FIXTURES, 'v1'));
    await page.getByRole('link', { name: 'Only reading' }).click();
    await expect(button(page, 'Finish')).toBeVisible();
    await setEditorText(page, 'my notes');
    await choose(page, 'Export progress');
    await page.getByRole('textbox', { name: 'Your name' }).fill('<b>Learner 2</b>');
    const { name, bytes } = await downloadFrom(page, 'Export');
    const folder = tempFolder({ [name]: bytes, 'cut.json': bytes.subarray(0, 99) });

    await choose(page, 'Erase progress');
    await confirm(page, 'Erase');
    await expectScript(page, '');
    await drop(page, join(folder, name));
    await confirm(page, 'Import as my progress');
    await expectScript(page, 'my notes');

    await drop(page, join(folder, name), join(folder, 'cut.json'), join(FIXTURES, 'v1.progress.json'));
    await expect(page.getByRole('alert').filter({ hasText: 'cut.json' })).toContainText('cut off');
    await expect(page.getByRole('row', { name: /^Learner 1 / })).toHaveAccessibleName(
      /passed with the solution started not started 1 Remove Learner 1$/,
    );
    await expect(page.getByRole('row', { name: '<b>Learner 2</b>' })).toHaveAccessibleName(
      /not started not started passed 1 Remove/,
    );
    await expectAccessible(page, '[role="dialog"]');
  });

  test('a URL is fetched only with consent, its Markdown fetches nothing, and it outlasts its host', async ({
    page,
  }) => {
    const requests = [];
    let pack: Uint8Array;
    const { url, host, stop } = await startHost((request, response) => {
      requests.push(request.url);
      response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end(pack);
    });
    pack = packWorkshop({
      'workshop.md': '---\nformat: 1\nid: nosy\ntitle: <i>Nosy</i>\n---\n',
      'steps/1-one/lesson.md': `---\ntitle: One\n---\n![far](${url}a.png) ![own](images/b.svg)
        <img src="${url}c.png"> <script>document.title = 'ran'</script> [link](javascript:alert(1))`,
      'images/b.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="${url}d.png"/></svg>`,
    });

    await openPlayground(page, `workshop-url/one/${url}nosy.workshop`);
    await expect(notice(page, `opens a workshop from ${host}`)).toBeVisible();
    expect(requests).toEqual([]);
    await button(page, 'Fetch and open').click();
    await expect(lesson(page).getByRole('img', { name: 'own' })).toHaveJSProperty('naturalWidth', 9);
    await expect(lesson(page)).toContainText('<script>');
    await expect(lesson(page).locator('a[href^=javascript], script, img:not([alt=own])')).toHaveCount(0);
    await expect(button(page, '<i>Nosy</i>')).toBeVisible();
    expect(requests).toEqual(['/nosy.workshop']);

    stop();
    await page.reload();
    await expect(notice(page, 'the copy from your last visit')).toBeVisible();
    await expect(lesson(page).getByRole('heading', { name: 'One' })).toBeVisible();
  });

  test('a preview follows the author, keeps work through an update, and can be presented', async ({
    page,
  }) => {
    const folder = tempFolder();
    cpSync(join(FIXTURES, 'v1'), folder, { recursive: true });
    const inStep = (name: string) => join(folder, 'steps/01-script', name);
    const server = await startServer(['--workshop', folder]);
    try {
      await page.goto(`${server.url}#workshop/every-feature/script`);
      await expect(editor(page)).toContainText('shout.sh');
      writeFileSync(inStep('start/greet.sh'), '# second edition');
      await expectScript(page, '# second edition');

      const text = readFileSync(inStep('lesson.md'), 'utf8');
      writeFileSync(inStep('lesson.md'), text.replace('timeout', 'timout'));
      await expect(notice(page, 'lesson.md:8: unknown key "timout"')).toBeVisible();

      await setEditorText(page, '# mine');
      appendFileSync(inStep('start/greet.sh'), ', revised');
      writeFileSync(inStep('lesson.md'), `${text}\nA new sentence.`);
      await expect(lesson(page)).toContainText('A new sentence.');
      await button(page, 'Keep my files').click();
      await expect(notice(page, /has changed since|unknown key/)).toHaveCount(0);
      await expectScript(page, '# mine');

      writeFileSync(
        inStep('lesson.md'),
        text.replace(/^timeout/m, 'shell: 5.3\ntimeout').replace('shell: 5.2\n', ''),
      );
      await expect(button(page, /^Shell:.*5\.3/)).toBeVisible();
      const settings = join(folder, 'workshop.md');
      writeFileSync(settings, readFileSync(settings, 'utf8').replace('id: every-feature', 'id: renamed'));
      await expect(page).toHaveURL(/#workshop\/renamed\/script$/);
      await expectScript(page, '# second edition, revised');

      const typeSize = () =>
        lesson(page).evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize));
      const usualSize = await typeSize();
      await choose(page, 'Present');
      await expect.poll(typeSize).toBeGreaterThan(usualSize * 1.3);
      await expect(lesson(page)).toBeFocused();
      for (const [key, title] of [
        ['ArrowRight', 'At the prompt'],
        ['PageDown', 'Only reading'],
        ['ArrowLeft', 'At the prompt'],
      ]) {
        await page.keyboard.press(key);
        await expect(lesson(page)).toHaveAccessibleName(title);
      }
      await page.getByRole('textbox', { name: /^Terminal\./ }).focus();
      await page.keyboard.press('PageUp');
      await page.getByRole('radio').first().check();
      await page.keyboard.press('ArrowRight');
      await expect(lesson(page)).toHaveAccessibleName('At the prompt');
      await page.keyboard.press('Escape');
      await expect.poll(typeSize).toBe(usualSize);
    } finally {
      await server.stop();
    }
  });

  test.describe('on a phone', () => {
    test.use(PHONE);

    test('the lesson fits, and Check leads back to it from the editor', async ({ page }) => {
      await page.goto('./#workshop/portable-bash/the-ampersand');
      await expect(lesson(page).getByRole('table')).toBeVisible();
      expect(await lesson(page).evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
      await button(page, 'Close Workshops').click();
      await button(page, 'Check').click();
      await expect(report(page)).toContainText('Checking');
    });
  });
});
