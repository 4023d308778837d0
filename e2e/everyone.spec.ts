import {
  expect,
  expectAccessible,
  expectLine,
  openPanel,
  openPlayground,
  openScript,
  PHONE,
  run,
  terminalLines,
  test,
  waitForPrompt,
} from './support.ts';

test('axe finds nothing serious in any panel, in either theme', async ({ page }) => {
  await openPlayground(page);
  await run(page);
  await page.getByRole('button', { name: 'Stdin' }).click();
  await expectAccessible(page);

  const labels = await page.getByRole('navigation', { name: 'Panels' }).getByRole('button').allInnerTexts();
  expect(labels.length).toBeGreaterThan(3);
  for (const label of labels) {
    await openPanel(page, label);
    await expectAccessible(page, `section[aria-label="${label}"]`);
  }

  await page.getByRole('tab', { name: 'Compare' }).click();
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0);
  await expectAccessible(page, 'section[aria-label="Output"]');

  await page.getByRole('button', { name: /^Shell:/ }).click();
  await expectAccessible(page, '[role="menu"]');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Keyboard shortcuts' }).click();
  await expectAccessible(page, '[role="dialog"]');
});

test('the keyboard gets out of the editor and the terminal in the ways that they state', async ({ page }) => {
  await openScript(page, 'echo hi');
  await waitForPrompt(page);
  const wayOut = 'To leave it, press F6, or Escape and then Tab.';
  const editor = page.getByRole('textbox', { name: `Editor, main.sh. ${wayOut}` });
  const terminal = page.getByRole('textbox', { name: `Terminal. ${wayOut}` });

  await editor.press('Tab');
  await expect(editor).toBeFocused();
  await expect(page.getByRole('contentinfo').getByText('Esc then Tab')).toBeVisible();
  await page.keyboard.press('F6');
  await expect(terminal).toBeFocused();
  await page.keyboard.press('Shift+F6');
  await expect(editor).toBeFocused();

  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('textbox', { name: 'Arguments' })).toBeFocused();

  await terminal.press('Escape');
  await page.keyboard.press('Shift+Tab');
  await expect(page.getByRole('button', { name: 'Reset machine' })).toBeFocused();
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the panes are stacked, and the terminal has a key row and a plain input line', async ({ page }) => {
    await openScript(page, 'echo from a phone\n');
    const editor = await page.getByRole('region', { name: 'Editor' }).boundingBox();
    const output = await page.getByRole('region', { name: 'Output' }).boundingBox();
    expect(output.y).toBeGreaterThanOrEqual(editor.y + editor.height);
    expect([editor.width, output.width]).toEqual([390, 390]);

    const line = page.getByRole('textbox', { name: 'Terminal input line' });
    const press = (name: string) => page.getByRole('button', { name, exact: true }).tap();
    await waitForPrompt(page);
    await line.fill('bash ma');
    await press('Tab');
    await expectLine(page, /bash main\.sh$/);
    await press('Send');
    await expectLine(page, 'from a phone');

    await waitForPrompt(page);
    await press('Up');
    await expect.poll(async () => (await terminalLines(page)).findLast(Boolean)).toMatch(/bash main\.sh$/);
    await press('Ctrl');
    await line.pressSequentially('u');
    await waitForPrompt(page);
    await line.fill('echo "sum $((1 + 1))"');
    await line.press('Enter');
    await expectLine(page, 'sum 2');
    await expectAccessible(page);

    await expect(await openPanel(page, 'Examples')).toBeInViewport({ ratio: 1 });
    await press('Code');
    await expect(line).toBeInViewport();

    // A link's project must not open behind a panel.
    const panel = await openPanel(page, 'Library');
    await page.goto('./#code=echo%20linked');
    await expect(panel).toBeHidden();
  });
});
