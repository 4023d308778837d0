import { join } from 'node:path';
import { tempFolder } from '../testing/cli.ts';
import { button, drag, drop, expectScript, notice, pick, sharedProject, withoutGuest } from './bringing.ts';
import {
  expect,
  expectAccessible,
  expectLine,
  fileTab,
  openPanel,
  openScript,
  run,
  setEditorText,
  test,
} from './support.ts';

const script = 'echo "Grüße"\nod -An -tx1 data.csv\n';
const windowsScript = Buffer.from(`\ufeff${script.replaceAll('\n', '\r\n')}`, 'utf16le');

const folder = tempFolder({
  'greet.sh': windowsScript,
  'data.csv': '\ufeffa\r\nb\n',
  'other/data.csv': 'c\r',
  'russian.sh': Buffer.from('6563686f20cff0e8e2e5f2', 'hex'),
  'a-lib.sh': 'greet() { echo "$GREETING"; }\n',
  'config.env': 'GREETING=hello\r\n',
  'tool.sh': '#!/bin/bash\n. ./config.env\n. ./a-lib.sh\ngreet\n',
  'huge.txt': 'x'.repeat(5 * 1024 * 1024 + 1),
});
const file = (name) => join(folder, name);

test('a script from Windows runs as its clean twin, and its data stays byte for byte', async ({ page }) => {
  await openScript(page, 'echo mine');
  await drop(page, file('greet.sh'), file('data.csv'));
  await expect(notice(page, 'greet.sh: read as UTF-16, converted CRLF line ends.')).toBeVisible();
  await expectAccessible(page, '[aria-label="Editor"]');
  expect(await run(page)).toMatch(/^Exit 0/);
  await expectLine(page, 'Grüße');
  await expectLine(page, ' ef bb bf 61 0d 0a 62 0a');

  await button(page, 'Keep the bytes').click();
  expect((await sharedProject(page)).files[0].content).toEqual(new Uint8Array(windowsScript));
  await button(page, 'Convert').click();
  await expectScript(page, script);
  await page.goBack();
  await expectScript(page, 'echo mine');
});

test('a code page is named, data joins the project, and what is too large is refused', async ({ page }) => {
  await withoutGuest(page.context());
  await openScript(page, '');
  await pick(page, 'Open files', file('russian.sh'));
  await expect(notice(page, 'line 1 is not UTF-8; read as windows-1252, which gives "Ïðèâåò"')).toBeVisible();
  await button(page, 'Read as…').click();
  await page.getByRole('menuitem', { name: 'windows-1251' }).click();
  await expectScript(page, 'echo Привет');

  await pick(page, 'Add files', file('data.csv'));
  await expect(notice(page, 'Added data.csv')).toBeVisible();
  await drop(page, file('other/data.csv'));
  await button(page, 'Replace').click();
  await drop(page, file('huge.txt'));
  await expect(notice(page, 'huge.txt is larger than the limit of 5 MB')).toBeVisible();
  await expect(notice(page, 'The network is down')).toBeHidden();
  await page.reload();
  expect((await sharedProject(page)).files).toEqual([
    { path: 'russian.sh', content: 'echo Привет' },
    { path: 'data.csv', content: 'c\r' },
  ]);
});

test('what is pasted from the web is mended in one click, which can be undone', async ({ page }) => {
  await withoutGuest(page.context());
  await openScript(page, '');
  const pasted = '$ echo “a b”\r\na b\r\n$ ls\u00a0–l';
  await setEditorText(page, pasted);
  await expect(
    notice(page, '"$ " prompts, curly quotes, output, no-break spaces, and typographic dashes'),
  ).toBeVisible();
  await button(page, 'Fix all 7').click();
  await expectScript(page, 'echo "a b"\n# a b\nls -l');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(button(page, 'Fix all 7')).toBeVisible();
  expect((await sharedProject(page)).files[0].content).toBe(pasted.replaceAll('\r', ''));

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File(['echo pasted\r\n'], 'pasted.sh'));
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expectScript(page, 'echo pasted\n');
  await expect((await openPanel(page, 'Projects')).getByRole('listitem')).toHaveCount(2);
});

test('a drop arrives although the line under it was redrawn during the drag', async ({ page, context }) => {
  await withoutGuest(context);
  await openScript(page, 'echo a line that the pointer rests on');
  // The box of all the lines, since a line's own element is replaced when its colours arrive.
  const { x, y } = await page.locator('.view-lines').boundingBox();
  const letGo = await drag(page, [file('greet.sh')], { x: x + 50, y: y + 5 });
  await setEditorText(page, 'echo redrawn');
  await expectScript(page, 'echo redrawn');
  await letGo();
  await expectScript(page, script);
});

test('dropped files get the entry, shell and line ends that their author meant', async ({
  page,
  context,
}) => {
  await withoutGuest(context);
  await openScript(page, 'print mine', { shell: 'zsh' });
  await drop(page, file('a-lib.sh'), file('config.env'), file('tool.sh'));
  await expect(notice(page, 'as a new project. See config.env for what was converted.')).toBeVisible();
  const { entry, shell, files } = await sharedProject(page);
  expect([entry, shell, files[1].content]).toEqual(['tool.sh', '5.2', 'GREETING=hello\n']);
  await fileTab(page, 'config.env').click();
  await expect(notice(page, 'config.env: converted CRLF line ends')).toBeVisible();
});
