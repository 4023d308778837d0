import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { test as plainTest, type Route } from '@playwright/test';
import { deferred } from '../src/base/promises.ts';
import {
  editor,
  editorText,
  expect,
  expectLine,
  openPlayground,
  openScript,
  run,
  runButton,
  runStatus,
  setEditorText,
  terminal,
  test,
  waitForPrompt,
} from './support.ts';

/** The largest file that the guest needs in order to start. */
async function findSnapshot(request): Promise<string> {
  const { files, startup } = await (await request.get('guest/manifest.json')).json();
  return startup.toSorted((a, b) => files[b] - files[a])[0];
}

const emulatorOf = (page) => page.workers().find((worker) => /\/worker-[\w-]+\.js$/.test(worker.url()));

test('an early Run waits, through a missing, a cut and a corrupt download', async ({
  page,
  context,
  request,
}) => {
  const snapshot = `guest/files/${await findSnapshot(request)}`;
  const whole = await (await request.get(snapshot)).body();
  const corrupt = Buffer.from(whole).fill(0x55, whole.length >> 1, (whole.length >> 1) + 64);
  const held = deferred();
  let answer = (route: Route) => held.promise.then(() => route.fulfill({ status: 404 }));
  await context.route(`**/${snapshot}`, (route) => answer(route));

  await openScript(page, 'echo old');
  const output = page.getByRole('region', { name: 'Output' });
  await expect(output).toContainText(/\d (kB|MB) of [\d.]+ MB/);
  await runButton(page).click();
  await expect(runStatus(page)).toHaveText('Waiting');
  await setEditorText(page, 'echo edited while loading');
  held.resolve();
  await expect(output.getByRole('alert')).toContainText('is missing');

  for (const body of [whole.subarray(0, whole.length >> 1), corrupt]) {
    const asked = context.waitForEvent('request', (sent) => sent.url().endsWith(snapshot));
    answer = (route) => route.fulfill({ body });
    await output.getByRole('button', { name: 'Retry' }).click();
    await asked;
    await expect(output.getByRole('alert')).toContainText(/cut|corrupt|damaged/);
  }

  answer = (route) => route.continue();
  await output.getByRole('button', { name: 'Retry' }).click();
  await expectLine(page, 'edited while loading');
});

test('without WebAssembly the page says so, and the editor works', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(globalThis, 'WebAssembly'));
  await openPlayground(page);
  await expect(page.getByRole('region', { name: 'Output' })).toContainText('This browser has no WebAssembly');
  await setEditorText(page, 'echo still mine');
  await expect.poll(() => editorText(page)).toBe('echo still mine');
});

test('the script shows before the editor comes, and runs even if that never does', async ({ page }) => {
  const held = deferred();
  await page.route('**/assets/CodeEditor-*.js', (route) => held.promise.then(() => route.abort()));
  await page.goto('./');
  await expect(page.getByTestId('preview')).toContainText('local -n');
  held.resolve();
  await expect(page.getByRole('region', { name: 'Editor' }).getByRole('alert')).toContainText(
    'could not be loaded',
  );
  await run(page);
  await expectLine(page, '3 fruits');
});

test('a Run that waits goes before the editor, unless the user reaches for that', async ({ page }) => {
  const [guest, monaco] = [deferred(), deferred()];
  await page.route('**/guest/files/*', (route) => guest.promise.then(() => route.continue()));
  await page.route('**/assets/CodeEditor-*.js', (route) => monaco.promise.then(() => route.continue()));
  await page.goto('./#code=echo%20early&shell=5.2');
  const preview = page.getByTestId('preview');
  await expect(preview).toContainText('echo early');
  await runButton(page).click();
  monaco.resolve();
  await page.waitForTimeout(1500);
  await preview.click();
  await expect(editor(page)).toBeVisible();
  guest.resolve();
  await expectLine(page, 'early');
  await waitForPrompt(page);
});

plainTest('a crashed worker ends the run, and the next one is right', async ({ page }) => {
  await openScript(page, 'echo started; sleep 600');
  await runButton(page).click();
  await expectLine(page, 'started');
  await emulatorOf(page).evaluate(() =>
    setTimeout(() => {
      throw new Error('out of luck');
    }),
  );

  await expect(runStatus(page)).toContainText('Crashed');
  await expect(terminal(page)).toContainText('was restored');
  await setEditorText(page, 'echo recovered');
  expect(await run(page)).toContain('Exit 0');
  await expectLine(page, 'recovered');
});

test('the guest’s clock is right after the computer has slept', async ({ page }) => {
  await openScript(page, 'until ((EPOCHSECONDS > 2100000000)); do sleep 0.1; done; date -u +%F');
  await runButton(page).click();
  await expect(runStatus(page)).toContainText('Running');
  // Sleep moves the date on, but not the steady clock that the emulator counts by.
  await emulatorOf(page).evaluate(() => {
    Date.now = () => Date.UTC(2037, 0, 1, 12);
  });
  await expectLine(page, '2037-01-01');
});

plainTest('the content security policy stops script that is not the site’s own', async ({ page }) => {
  await openPlayground(page);
  const refused = await page.evaluate(async () => {
    const directives: string[] = [];
    addEventListener('securitypolicyviolation', (event) => directives.push(event.effectiveDirective));
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    document.body.insertAdjacentHTML('beforeend', '<img src="data:," onerror="window.ran = true">');
    // A string for a timer is compiled by the page, beyond the reach of the debugger's own rights.
    setTimeout('window.ran = true');
    while (directives.length < 3 && !('ran' in window)) await new Promise(requestAnimationFrame);
    return directives.sort();
  });
  expect(refused).toEqual(['script-src', 'script-src-attr', 'script-src-elem']);
});

test('a script causes no request beyond the guest’s own files', async ({ page, context, baseURL }) => {
  let connections = 0;
  const listener = createServer((_, response) => response.end()).on('connection', () => connections++);
  await once(listener.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = listener.address() as AddressInfo;

  await openScript(
    page,
    String.raw`
      echo hello > /dev/tcp/127.0.0.1/${port} || echo 'no connection'
      printf '\e]8;;http://127.0.0.1:${port}/\alink\e]8;;\a <img src="http://127.0.0.1:${port}/">\n'
      cat /usr/../../index.html /guest/manifest.json 2> /dev/null
      echo '6 * 7' | bc`,
  );
  await waitForPrompt(page);
  const requested: string[] = [];
  context.on('request', (request) => requested.push(request.url().replace(baseURL, '')));
  await run(page);
  await expectLine(page, 'no connection');
  await expectLine(page, '42');
  listener.close();

  // bc is fetched on first use, which shows that the emulator's requests are seen here.
  expect(requested).toContainEqual(expect.stringMatching(/^guest\/files\//));
  // The page may still be loading parts of its own code.
  expect(requested.filter((path) => !/^(guest\/files|assets)\/[\w.-]+$/.test(path))).toEqual([]);
  expect(connections).toBe(0);
});
