// What the terminal makes is kept, and nothing that is open in it is lost to a slip.
import { writeFileSync } from 'node:fs';
import { downloadFrom, drop } from './bringing.ts';
import {
  chooseShell,
  editorText,
  expect,
  expectLine,
  fileTab,
  openScript,
  run,
  terminal,
  test,
  typeCommand,
  waitForPrompt,
} from './support.ts';

const DESCRIBE = 'echo "<$(git -C r log --format=%s) $(readlink link)" $(stat -c %a key empty)">"';
const DESCRIBED = '<first r/a 600 755>';

test('a repository, a link, a folder and a mode survive a reload, a link and the zip', {
  tag: '@slow',
}, async ({ page }) => {
  await openScript(page, DESCRIBE);
  await typeCommand(page, 'git init -q r; echo a >r/a; git -C r add a; git -C r commit -qm first; echo done');
  await expectLine(page, 'done');
  await typeCommand(page, 'ln -s r/a link; mkdir empty; : >key; chmod 600 key; mkfifo pipe');
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('are not kept: "pipe"');
  await expect(page.getByRole('banner')).toContainText('Partly saved');
  await typeCommand(page, 'rm -rf pipe r/.git');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();

  await page.reload();
  await run(page);
  await expectLine(page, DESCRIBED);
  await typeCommand(page, 'history');
  await expectLine(page, /^ +2 +ln -s r\/a link/);

  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toContainText('"r/.git"');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const zip = test.info().outputPath('project.zip');
  writeFileSync(zip, (await downloadFrom(page, 'Download zip')).bytes);
  await page.keyboard.press('Escape');

  for (const open of [() => page.goto(link), () => drop(page, zip)]) {
    await open();
    await expect(terminal(page)).not.toContainText(DESCRIBED);
    await run(page);
    await expectLine(page, DESCRIBED);
  }
});

test('nano outlives a change of shell and a run, and what it wrote has an Undo', { tag: '@slow' }, async ({
  page,
}) => {
  const { keyboard } = page;
  await openScript(
    page,
    'echo "run on ${BASH_VERSINFO[1]}"\n[[ -e notes ]] && while :; do echo tick; sleep 0.1; done &',
  );
  await typeCommand(page, 'nano notes');
  await expect(terminal(page)).toContainText('GNU nano');
  await keyboard.type('unsaved');
  await chooseShell(page, 'bash 5.3');
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('while nano is running');

  await run(page);
  await expectLine(page, 'run on 3');
  await expectLine(page, 'Press a key to return to the open program.');
  await keyboard.press('x');
  await expectLine(page, 'unsaved');
  await keyboard.press('Control+S');
  await keyboard.press('Control+X');
  await expectLine(page, /^bash-5\.3:~\$$/);

  await typeCommand(page, 'rm notes');
  await expect(fileTab(page, 'notes')).toBeHidden();
  await page.getByRole('button', { name: 'Undo' }).click();
  await fileTab(page, 'notes').click();
  await expect.poll(() => editorText(page)).toBe('unsaved\n');

  await run(page);
  await expectLine(page, 'tick');
  await page.getByRole('button', { name: 'Stop jobs' }).click();
  await expect(page.getByRole('button', { name: 'Stop jobs' })).toBeHidden();
  await waitForPrompt(page);
});
