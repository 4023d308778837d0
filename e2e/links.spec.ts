import { join } from 'node:path';
import { encodeFragment } from '../src/project/link.ts';
import { packJson } from '../src/project/packed-link.ts';
import { projectFromScript } from '../src/project/project.ts';
import { tempFolder } from '../testing/cli.ts';
import {
  button,
  downloadFrom,
  drop,
  expectScript,
  notice,
  sharedProject,
  shareLink,
  typeAtEnd,
  withoutGuest,
} from './bringing.ts';
import { expect, expectAccessible, openPanel, openPlayground, openScript, test } from './support.ts';

const whole = projectFromScript('echo whole', {
  entry: 'bin/start.sh',
  files: [{ path: 'a.bin', content: new Uint8Array([0, 255, 13, 10]), executable: true }],
  shell: '5.1',
  compare: ['5.1', 'dash'],
  args: ['two words', ''],
  stdin: 'héllo\r\n',
  target: '4.2',
  mounts: [{ name: 'lib', url: 'http://127.0.0.1:9/lib.zip' }],
});
const fragment = encodeFragment(whole);

const follow = (page, to) => page.evaluate((to) => location.assign(`#${to}`), to);

test.beforeEach(({ context }) => withoutGuest(context));

test('a link opens the whole project, and Share gives it back as a link and as a zip', async ({ page }) => {
  await openPlayground(page, `${encodeURIComponent(fragment)}).`);
  await expectScript(page, 'echo whole');
  expect(await sharedProject(page)).toEqual(whole);

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Share').click();
  await expectAccessible(page, '[role="dialog"]');
  const site = page.url().replace(/#.*/, '');
  for (const [form, noun, text] of [
    ['Link', 'link', `${site}#${fragment}`],
    ['Markdown', 'Markdown', `[Run "echo whole" in Bashlab](${site}#${fragment})`],
    ['Embed', 'embed code', `<bash-lab project="${fragment}">`],
    ['Iframe', 'iframe code', `<iframe src="${site}embed.html#${encodeFragment({ ...whole, compare: [] })}"`],
  ]) {
    await page.getByRole('radio', { name: form }).check();
    await button(page, `Copy ${noun}`).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(text);
  }
  const zip = await downloadFrom(page, 'Download zip');
  await page.keyboard.press('Escape');

  await follow(page, 'code=other');
  await expectScript(page, 'other');
  await drop(page, join(tempFolder({ [zip.name]: zip.bytes }), zip.name));
  await expectScript(page, 'echo whole');
  expect(await sharedProject(page)).toEqual({ ...whole, name: 'echo-whole' });
});

test('a link leaves the draft alone, and Back and Forward go between them', async ({ page }) => {
  await openScript(page, 'echo mine');
  await typeAtEnd(page, ' edited');
  await follow(page, fragment);
  await expectScript(page, 'echo whole');
  await typeAtEnd(page, ' changed');

  for (const text of ['echo whole', 'echo mine edited', 'echo mine']) {
    await page.goBack();
    await expectScript(page, text);
  }
  for (const text of ['echo mine edited', 'echo whole', 'echo whole changed']) {
    await page.goForward();
    await expectScript(page, text);
  }

  const projects = await openPanel(page, 'Projects');
  await expect(projects.getByRole('listitem')).toHaveText([/^echo whole changed/, /^echo mine edited/]);
  await expectAccessible(page, '[aria-label="Projects"]');
  await button(page, 'Delete echo whole changed').click();
  await expectScript(page, 'echo mine edited');
  await button(page, 'Undo').click();
  await expect(projects.getByRole('listitem')).toHaveCount(2);

  await button(page, 'Rename project: echo mine edited').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('<b>Mine</b>');
  await page.keyboard.press('Enter');
  await expect(projects.getByRole('listitem').first()).toHaveText(/^<b>Mine<\/b>/);
  await expect(page).toHaveTitle('<b>Mine</b> · Bashlab');

  await test.step("the project's name goes with its link", async () => {
    const link = await shareLink(page);
    await follow(page, 'code=other');
    await expect(page).toHaveTitle('other · Bashlab');
    await page.goto(link);
    await expect(page).toHaveTitle('<b>Mine</b> · Bashlab');
  });
});

test('a link that cannot open says why, and the draft stays', async ({ page }) => {
  await openScript(page, 'echo mine');
  await typeAtEnd(page, ' edited');
  const huge = packJson(JSON.stringify({ files: [{ path: 'a', text: 'x'.repeat(6e6) }], shell: '5.2' }));
  for (const [bad, message] of [
    [fragment.slice(0, -20), 'This link is cut off: 20 of its characters are missing'],
    [`${fragment.slice(0, 30)}AAAA${fragment.slice(34)}`, 'This link is damaged'],
    [`v1/${huge}`, 'larger than the limit of 5 MB'],
    ['no-such-form', 'not in a form that Bashlab knows'],
    [fragment.replace('v1', 'v3'), 'made by a newer Bashlab'],
  ]) {
    await follow(page, bad);
    await expect(notice(page, message)).toBeVisible();
    await expectScript(page, 'echo mine edited');
  }
  await page.reload();
  await expect(notice(page, 'made by a newer Bashlab')).toBeVisible();
  await expectScript(page, 'echo mine edited');
});

test('Share warns of a link that chat tools would cut, and of arguments that it cannot read', async ({
  page,
}) => {
  await openScript(page, Array.from({ length: 900 }, (_, n) => (n ** 3).toString(36)).join(' '));
  await page.getByRole('textbox', { name: 'Arguments' }).pressSequentially('one "two');
  await button(page, 'Share').click();
  await expect(notice(page, 'only these are shared: one')).toBeVisible();
  await expect(notice(page, 'Some chat and mail tools cut links after 2,000')).toBeVisible();
});
