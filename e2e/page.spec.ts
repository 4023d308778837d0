import {
  chooseShell,
  editor,
  editorText,
  expect,
  expectLine,
  fileTab,
  openPlayground,
  openScript,
  run,
  runButton,
  runStatus,
  setEditorText,
  terminal,
  test,
  typeCommand,
  waitForPrompt,
} from './support.ts';

test('a newcomer runs the first example, on two versions, and types at the prompt', async ({ page }) => {
  await openPlayground(page);
  await expect(editor(page)).toContainText('local -n');
  expect(await run(page)).toMatch(/^Exit 0 · \d/);
  await expectLine(page, 'blood orange');
  await expectLine(page, '3 fruits');
  await expect(page.getByRole('log')).toContainText(/Exit 0 after .*3 fruits/s);

  await chooseShell(page, 'bash 5.1.');
  await setEditorText(page, 'echo "script on $BASH_VERSION"');
  await page.keyboard.press('ControlOrMeta+Enter');
  const version = (await page.getByRole('button', { name: /^Shell:/ }).innerText()).replace('bash ', '');
  expect(version).toMatch(/^5\.1\.\d+$/);
  await expect(terminal(page)).toContainText(`script on ${version}(`);

  await typeCommand(page, 'echo "prompt on $BASH_VERSION"');
  await expect(terminal(page)).toContainText(`prompt on ${version}(`);
});

test('a run takes arguments and input, and its errors are marked', async ({ page }) => {
  await openScript(
    page,
    'printf "<%s>" "$@"; echo\nread -rp "Name: " name; echo "got $name"\nno-such-command\n',
  );
  const args = page.getByRole('textbox', { name: 'Arguments' });

  await test.step('an open quote keeps the script from running', async () => {
    await args.fill(`a 'b c`);
    await args.press('Enter');
    await expect(page.getByRole('region', { name: 'Messages' })).toContainText(
      'A quote or a backslash is left open',
    );
    await expect(runStatus(page)).toBeHidden();
  });

  await test.step('without stdin, the script reads the keyboard', async () => {
    await args.fill(`a 'b c' '' '$HOME *'`);
    await runButton(page).click();
    await expectLine(page, '<a><b c><><$HOME *>');
    await expectLine(page, 'Name:');
    await page.getByRole('textbox', { name: /^Terminal\./ }).pressSequentially('Ada\n');
    await expectLine(page, 'got Ada');
    await expect(runStatus(page)).toContainText('Exit 127');
  });

  await test.step('the error is on its line until the file is edited', async () => {
    await page.getByRole('textbox', { name: /^Editor,/ }).press('F8');
    await expect(page.locator('.marker-widget')).toContainText('no-such-command: command not found');
    await page.keyboard.press('Escape');
    await page.keyboard.type('#');
    await expect.poll(() => editorText(page)).toContain('\n#no-such-command');
    await expect(page.locator('.squiggly-error')).toHaveCount(0);
  });

  await page.getByRole('button', { name: 'Stdin' }).click();
  await page.getByRole('textbox', { name: 'Standard input' }).fill('Grace');
  expect(await run(page)).toContain('Exit 0');
  await expectLine(page, 'got Grace');
});

test('files are added, renamed, made the entry and deleted', async ({ page }) => {
  await openScript(page, 'echo from main');
  const choose = async (action: string) => {
    await page.getByRole('button', { name: /^Actions for/ }).click();
    await page.getByRole('menuitem', { name: action }).click();
  };
  const name = page.getByRole('textbox', { name: 'File name' });

  await page.getByRole('button', { name: 'New file' }).click();
  for (const [bad, problem] of [
    ['main.sh', 'already a file'],
    ['../up.sh', 'climbs out of its folder'],
    ['main.sh/inner', 'both a file and a folder'],
  ]) {
    await name.fill(bad);
    await name.press('Enter');
    await expect(page.getByRole('dialog')).toContainText(problem);
  }
  await name.fill('other.sh');
  await name.press('Enter');
  await expect(page.getByRole('textbox', { name: /^Editor, other\.sh/ })).toBeFocused();
  await setEditorText(page, 'echo "from $0"; ls -R');

  await choose('Rename');
  await name.fill('bin/my tool.sh');
  await name.press('Enter');
  await choose('Make this the entry file');
  await run(page);
  await expectLine(page, 'from bin/my tool.sh');
  await expect(terminal(page)).not.toContainText('other.sh');

  await choose('Delete');
  await expect(fileTab(page, 'bin/my tool.sh')).toBeHidden();
  await expect.poll(() => editorText(page)).toBe('echo from main');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => editorText(page)).toBe('echo "from $0"; ls -R');
});

test('a link that asks for a missing bash says so, and runs on no other until told to', async ({ page }) => {
  await openScript(page, 'echo "ran on $BASH_VERSION"', { shell: '4.3' });
  const notices = page.getByRole('region', { name: 'Notices' });
  await expect(notices).toContainText('asks for bash 4.3, which is not installed');

  await page.getByRole('button', { name: 'Shell: bash 4.3' }).click();
  await page.getByRole('menuitem', { name: 'bash 4.0' }).click();
  await expect(page.getByRole('dialog')).toContainText('bashlab shells add FILE');
  await page.keyboard.press('Escape');

  await waitForPrompt(page);
  await runButton(page).click();
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText('Nothing was run');
  await expect(terminal(page)).not.toContainText('ran on');

  await notices.getByRole('button', { name: /^Use bash 5\.1\./ }).click();
  await run(page);
  await expectLine(page, /^ran on 5\.1\./);
  await expect(notices).toBeHidden();
});

test('the menu links to the guest’s packages and their licences', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'More', exact: true }).click();
  const opened = page.waitForEvent('popup');
  await page.getByRole('menuitem', { name: 'Packages and licences' }).click();
  await expect((await opened).locator('body')).toContainText('coreutils');
});

test('the theme and the size of the panes are the visitor’s to choose', async ({ page }) => {
  await openPlayground(page);
  const pane = page.getByRole('region', { name: 'Editor' });
  const width = async () => (await pane.boundingBox())?.width ?? 0;
  const before = await width();
  await page.getByRole('separator', { name: 'Resize the editor and the output' }).press('ArrowRight');
  await expect.poll(width).toBeGreaterThan(before);

  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  await page.reload();
  await expect(pane).toHaveCSS('background-color', 'rgb(20, 24, 23)');
  await expect(pane.locator('.monaco-editor').first()).toHaveCSS('background-color', 'rgb(20, 24, 23)');
});
