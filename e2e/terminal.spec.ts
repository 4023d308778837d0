import { createHash } from 'node:crypto';
import {
  editorText,
  expect,
  expectLine,
  fileTab,
  openScript,
  paste,
  run,
  runButton,
  runStatus,
  setEditorText,
  terminal,
  terminalLines,
  test,
  typeCommand,
  waitForPrompt,
} from './support.ts';

test('the prompt is a real interactive bash', async ({ page }) => {
  await openScript(page, 'echo first line\n');
  const { keyboard } = page;

  await test.step('history', async () => {
    await typeCommand(page, 'echo "turn $((++turn))"');
    await expectLine(page, 'turn 1');
    await waitForPrompt(page);
    await keyboard.press('ArrowUp');
    await keyboard.press('Enter');
    await expectLine(page, 'turn 2');
  });

  await test.step('completion', async () => {
    await waitForPrompt(page);
    await keyboard.type('cat ma');
    await keyboard.press('Tab');
    await expectLine(page, /cat main\.sh$/);
    await keyboard.press('Enter');
    await expectLine(page, 'echo first line');
  });

  await test.step('Ctrl-C, while output pours in', async () => {
    await typeCommand(page, 'yes');
    await expectLine(page, 'y');
    await keyboard.press('Control+C');
    await typeCommand(page, 'echo "status $?"');
    await expectLine(page, 'status 130');
  });

  await test.step('resizing', async () => {
    const rowsBefore = (await terminalLines(page)).length;
    await page.setViewportSize({ width: 1500, height: 900 });
    await expect.poll(async () => (await terminalLines(page)).length).toBeGreaterThan(rowsBefore);
    await typeCommand(page, 'clear; stty size');
    await expectLine(page, new RegExp(`^${(await terminalLines(page)).length} \\d+$`));
  });

  await test.step('less', async () => {
    await typeCommand(page, 'seq 500 | less');
    await expectLine(page, ':');
    await keyboard.press('G');
    await expectLine(page, '(END)');
    await expectLine(page, '500');
    await keyboard.press('q');
  });

  await test.step('nano, whose changes reach the editor', async () => {
    await typeCommand(page, 'nano main.sh');
    await expect(terminal(page)).toContainText('GNU nano');
    await expectLine(page, 'echo first line');
    await keyboard.type('# from nano\n');
    await keyboard.press('Control+S');
    await keyboard.press('Control+X');
    await expect.poll(() => editorText(page)).toBe('# from nano\necho first line\n');
  });

  await test.step('a paste of 100 kB', async () => {
    const text = Array.from(
      { length: 2500 },
      (_, line) => `${line} grüße, 世界, 🐚 and some more text\n`,
    ).join('');
    expect(Buffer.byteLength(text)).toBeGreaterThan(100_000);
    await typeCommand(page, 'clear; echo paste now; sha256sum');
    await expectLine(page, 'paste now');
    await paste(page, text);
    await keyboard.press('Control+D');
    await expect(terminal(page)).toContainText(createHash('sha256').update(text).digest('hex'));
  });
});

test('files go both ways, and the terminal takes none away unasked', { tag: '@slow' }, async ({ page }) => {
  await openScript(page, 'echo old');
  await setEditorText(page, 'echo edited');
  await typeCommand(page, 'bash main.sh | tee made.txt');
  await expectLine(page, 'edited');
  await fileTab(page, 'made.txt').click();
  await expect.poll(() => editorText(page)).toBe('edited\n');

  await typeCommand(page, 'rm made.txt; echo oops > main.sh');
  await expect(fileTab(page, 'made.txt')).toBeHidden();
  await expect.poll(() => editorText(page)).toBe('oops\n');
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText(
    'main.sh was changed in the terminal',
  );
  await page
    .getByRole('listitem')
    .filter({ hasText: 'main.sh was changed' })
    .getByRole('button', { name: 'Undo' })
    .click();

  await typeCommand(page, 'cat main.sh; echo " again"; rm main.sh');
  await expectLine(page, 'echo edited again');
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText(
    'main.sh was deleted in the terminal',
  );
  expect(await editorText(page)).toBe('echo edited');
  await page.getByRole('button', { name: 'Put back' }).click();

  await typeCommand(page, 'touch /tmp/left-over && echo touched');
  await expectLine(page, 'touched');
  await page.getByRole('button', { name: 'Reset machine' }).click();
  await expect(terminal(page)).toContainText('The machine was reset');
  await typeCommand(page, 'test -e /tmp/left-over || echo "clean, $(bash main.sh)"');
  await expectLine(page, 'clean, edited');
});

test('Stop ends a flood that ignores signals, and the page can be used meanwhile', async ({ page }) => {
  await openScript(page, "trap '' INT TERM HUP\nyes");
  await runButton(page).click();
  await expectLine(page, 'y');
  await setEditorText(page, 'echo next run');
  await expect.poll(() => editorText(page)).toBe('echo next run');
  await page.getByRole('button', { name: 'Stop' }).focus();
  await page.evaluate(async () => {
    // The second press comes as soon as the button has turned into Run.
    const stop = document.activeElement;
    stop.click();
    const pressed = performance.now();
    while (stop.textContent === 'Stop' && performance.now() - pressed < 300)
      await new Promise(requestAnimationFrame);
    stop.click();
  });
  await expect(runStatus(page)).toContainText('Stopped');

  expect(await run(page)).toContain('Exit 0');
  await expectLine(page, 'next run');
});

test('hostile escape sequences are harmless, and end with the run', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openScript(
    page,
    String.raw`
      printf '\e]0;touch pwned\a\e[21t\e]52;c;cHduZWQ=\a\e[8;2;2t'            # title, its report, clipboard, size
      printf 'x\e[2147483647b\e[2147483647L\e[2147483647S\e[2147483647I\n'     # counts that would never end
      printf '\e]8;;javascript:alert(1)\a<img src=x onerror=alert(1)>\e]8;;\a\n'
      printf '\xff\xfe\0\x9b\n'
      printf '\e[?1049h\e[2;3r\e[?1003h\e[8m\e(0\e[?25l\eP never closed'       # a screen that shows nothing`,
  );
  await page.evaluate(() => navigator.clipboard.writeText('mine'));
  const title = await page.title();
  expect(await run(page)).toContain('Exit 0');

  await typeCommand(page, 'echo "files: $(ls)"');
  await expectLine(page, 'files: main.sh');
  await expectLine(page, '<img src=x onerror=alert(1)>');
  expect(await page.title()).toBe(title);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('mine');
});
