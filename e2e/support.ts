import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };

/** Fails a test whose page throws or breaks its own content security policy. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) problems.push(message.text());
    });
    await use(page);
    expect(problems).toEqual([]);
  },
});

/** For `test.use`. */
export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

export const editor = (page: Page) =>
  page.getByRole('region', { name: 'Editor' }).locator('.view-lines').first();

/** The rows in view. Their text runs together, with no line ends. */
export const terminal = (page: Page) => page.locator('.xterm-rows');

export const runStatus = (page: Page) => page.getByTestId('run-status');

export const runButton = (page: Page) =>
  page.getByRole('banner').getByRole('button', { name: 'Run', exact: true });

export const fileTab = (page: Page, path: string) => page.getByRole('tab', { name: path, exact: true });

/** Opens the page at a fragment, given without `#`, and waits for the editor but not for the guest. */
export async function openPlayground(page: Page, fragment = ''): Promise<void> {
  await page.goto(fragment ? `./#${fragment}` : './');
  await expect(editor(page)).toBeVisible();
}

export function openScript(page: Page, code: string, { shell = '5.2' } = {}): Promise<void> {
  return openPlayground(page, `code=${encodeURIComponent(code)}&shell=${shell}`);
}

export async function terminalLines(page: Page): Promise<string[]> {
  const rows = await terminal(page).locator('> div').allTextContents();
  return rows.map((row) => row.replaceAll('\u00a0', ' ').trimEnd());
}

/** Waits for a whole line, which the echo of a typed command cannot be mistaken for. */
export async function expectLine(page: Page, line: string | RegExp): Promise<void> {
  const wanted = typeof line === 'string' ? line : expect.stringMatching(line);
  await expect.poll(() => terminalLines(page), { intervals: [100] }).toContainEqual(wanted);
}

export async function waitForPrompt(page: Page): Promise<void> {
  const lastLine = async () => (await terminalLines(page)).findLast(Boolean) ?? '';
  await expect.poll(lastLine, { intervals: [100], timeout: 60_000 }).toMatch(/[$%#]$/);
}

/** Waits for the prompt, types a line at it and presses Enter. */
export async function typeCommand(page: Page, command: string): Promise<void> {
  await waitForPrompt(page);
  await page.getByRole('textbox', { name: /^Terminal\./ }).focus();
  await page.keyboard.insertText(command);
  await expect(terminal(page)).toContainText(command.slice(-10));
  await page.keyboard.press('Enter');
}

/** Pastes into whatever has the focus. */
export function paste(page: Page, text: string): Promise<void> {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement?.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

export async function setEditorText(page: Page, text: string): Promise<void> {
  await page.getByRole('textbox', { name: /^Editor,/ }).focus();
  await page.keyboard.press('ControlOrMeta+A');
  await (text === '' ? page.keyboard.press('Delete') : paste(page, text));
}

/** The lines in view, which is all of a short file. Use it with `expect.poll`. */
export function editorText(page: Page): Promise<string> {
  return editor(page).evaluate((view) =>
    [...view.querySelectorAll<HTMLElement>('.view-line')]
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) => line.textContent.replaceAll('\u00a0', ' '))
      .join('\n'),
  );
}

/** Presses Run and waits for the end. Gives the badge's text, such as `Exit 0 · 120 ms`. */
export async function run(page: Page): Promise<string> {
  await runButton(page).click();
  await expect(runStatus(page)).toContainText('·', { timeout: 90_000 });
  return runStatus(page).innerText();
}

export async function chooseShell(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: /^Shell:/ }).click();
  await page.getByRole('menuitemradio', { name }).click();
}

export async function openPanel(page: Page, label: string): Promise<Locator> {
  const button = page.getByRole('navigation', { name: 'Panels' }).getByRole('button', { name: label });
  if ((await button.getAttribute('aria-pressed')) !== 'true') await button.click();
  const panel = page.getByRole('region', { name: label, exact: true });
  await expect(panel.getByRole('status', { name: 'Loading' })).toHaveCount(0);
  return panel;
}

/** No serious or critical violation in either theme, in the whole page or under the selector `within`. */
export async function expectAccessible(page: Page, within = 'html'): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    // Legacy mode runs in the page itself, and saves opening another for each check.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    // Only colours differ between the themes.
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.include(within).analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
      );
    expect(serious, `in the ${colorScheme} theme`).toEqual([]);
  }
}
