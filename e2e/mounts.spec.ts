import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFolder } from '../src/files/node/read-folder.ts';
import { writeZip } from '../src/files/write-zip.ts';
import { startServer, tempFolder } from '../testing/cli.ts';
import {
  button,
  drop,
  expectScript,
  notice,
  pick,
  sharedProject,
  startHost,
  typeAtEnd,
  withoutGuest,
} from './bringing.ts';
import {
  expect,
  expectAccessible,
  expectLine,
  openPanel,
  openPlayground,
  openScript,
  run,
  setEditorText,
  test,
} from './support.ts';

const LIBRARY = 'greet_warmly() { echo "hello, $1"; }';

const folder = tempFolder({
  'greeter/lib/greet.sh': LIBRARY,
  // No shebang, so only its mode makes it executable.
  'greeter/bin/greet': '. "$(dirname "$(realpath "$0")")/../lib/greet.sh"; greet_warmly "$@"',
  'plain/bin/hi': '#!/bin/bash\necho "hi, $1"',
  'picked/a.sh': '',
});
const file = (name) => join(folder, name);
chmodSync(file('greeter/bin/greet'), 0o755);
symlinkSync('bin/greet', file('greeter/run'));
execFileSync('tar', ['-czf', 'tarred.tar.gz', 'greeter'], { cwd: folder });
writeFileSync(file('zipped.zip'), writeZip(await readFolder(file('greeter')), 'greeter'));

const mountHeadings = async (page) =>
  (await openPanel(page, 'Mounts')).getByRole('heading', { name: '/mnt/' });

test('archives and folders are mounted with their modes and links, and outlast a reload', {
  tag: '@slow',
}, async ({ page }) => {
  await openScript(page, '/mnt/tarred/run tar; /mnt/zipped/run zip; /mnt/plain/bin/hi folder; echo /mnt/*');
  await drop(page, file('tarred.tar.gz'), file('plain'));
  await expect(notice(page, 'Mounted /mnt/plain: 1 file')).toBeVisible();
  await pick(page, 'Archive', file('zipped.zip'));
  await expect(notice(page, 'Mounted /mnt/zipped: 3 files')).toBeVisible();
  await pick(page, /^Folder/, file('picked'));
  await expect(notice(page, 'Mounted /mnt/picked')).toBeVisible();

  async function expectMounted() {
    expect(await run(page)).toMatch(/^Exit 0/);
    for (const line of [
      'hello, tar',
      'hello, zip',
      'hi, folder',
      '/mnt/picked /mnt/plain /mnt/tarred /mnt/zipped',
    ]) {
      await expectLine(page, line);
    }
  }
  await expectMounted();
  await page.reload();
  await expectMounted();

  await openPanel(page, 'Mounts');
  await button(page, 'Actions for /mnt/picked').click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await expect(notice(page, 'Removed /mnt/picked')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Mounts' })).toBeFocused();
  await run(page);
  await expectLine(page, '/mnt/plain /mnt/tarred /mnt/zipped');
});

test('a mount can be browsed, completed from and renamed, and a bad archive changes nothing', {
  tag: '@slow',
}, async ({ page }) => {
  await withoutGuest(page.context());
  await openScript(page, '');
  await drop(page, file('tarred.tar.gz'));
  await expect(notice(page, 'Mounted /mnt/tarred')).toBeVisible();
  await setEditorText(page, '. /mnt/tarred/lib/greet.sh\n');
  await page.keyboard.type('greet_w');
  await expect(
    page
      .getByRole('option', { name: /greet_warmly/ })
      .or(page.getByRole('listitem', { name: /greet_warmly/ })),
  ).toBeVisible();

  await button(page, 'Share').click();
  await expect(notice(page, '/mnt/tarred is only in this browser')).toBeVisible();
  await page.keyboard.press('Escape');

  await button(page, 'lib').click();
  await button(page, 'greet.sh').click();
  await expectScript(page, LIBRARY);
  await expectAccessible(page, '[aria-label="Mounts"]');

  const many = Object.fromEntries(Array.from({ length: 5001 }, (_, n) => [`${n}`, '']));
  for (const [name, bytes, reason] of [
    ['tarred.tar.gz', readFileSync(file('tarred.tar.gz')).subarray(0, -30), 'is damaged or cut off'],
    ['tarred.zip', writeZip({ 'a.sh': '', '../../b.sh': '' }, 'x'), 'climbs out of its folder'],
    ['many.zip', writeZip(many, 'x'), 'more than the limit of 5,000 files'],
  ]) {
    await drop(page, join(tempFolder({ [name]: bytes }), name));
    await expect(notice(page, reason)).toBeVisible();
  }

  await button(page, 'Actions for /mnt/tarred').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('kit');
  await page.keyboard.press('Enter');
  await expect(await mountHeadings(page)).toHaveText(['/mnt/kit']);
  await expect(page.getByRole('region', { name: '/mnt/kit' })).toContainText('3 files');
  await expect(page.getByRole('region', { name: 'Mounts' })).toBeFocused();
});

test.describe('by URL', () => {
  let library: Awaited<ReturnType<typeof startHost>>;
  let requests: string[];
  test.beforeEach(async () => {
    requests = [];
    library = await startHost((request, response) => {
      requests.push(request.url);
      if (request.url !== '/private.zip') response.setHeader('Access-Control-Allow-Origin', '*');
      response.end(readFileSync(file('zipped.zip')));
    });
  });
  test.afterEach(() => library.stop());

  test('a link names the host, and nothing is fetched until the visitor agrees', async ({ page }) => {
    await openPlayground(page, `code=/mnt/kit/run%20web&mount=kit=${library.url}greeter.zip`);
    await expect(notice(page, `This project uses /mnt/kit from ${library.host}.`)).toBeVisible();
    expect(await run(page)).toMatch(/^Exit 127/);
    expect(requests).toEqual([]);

    await button(page, 'Fetch and mount').click();
    await expect(notice(page, 'Mounted /mnt/kit')).toBeVisible();
    expect(await run(page)).toMatch(/^Exit 0/);
    await expectLine(page, 'hello, web');

    await withoutGuest(page.context());
    await page.reload();
    await expect(await mountHeadings(page)).toHaveText(['/mnt/kit']);
    expect(requests).toEqual(['/greeter.zip']);
    await page.evaluate(() => location.assign('#code=other'));
    await expect(await mountHeadings(page)).toHaveCount(0);
  });

  test('a library added by URL goes into the link, and a host that refuses is explained', async ({
    page,
  }) => {
    await withoutGuest(page.context());
    await openScript(page, 'echo');
    await typeAtEnd(page, ' mine');
    await openPanel(page, 'Mounts');
    await button(page, 'URL').click();
    const address = page.getByRole('textbox', { name: 'Address' });
    await address.fill(`${library.url}private.zip`);
    await address.press('Enter');
    await expect(address).toHaveAccessibleDescription(/does not allow cross-origin reads/);
    await address.fill(`${library.url}greeter.zip`);
    await address.press('Enter');
    await expect(address).toBeHidden();
    expect((await sharedProject(page)).mounts).toEqual([
      { name: 'greeter', url: `${library.url}greeter.zip` },
    ]);
  });
});

test('a run waits for what `serve --mount` publishes, says so, and can go on without it', {
  tag: '@slow',
}, async ({ page }) => {
  const server = await startServer(['--mount', file('greeter')]);
  try {
    await page.route('**/mounts/*.zip', () => {});
    await page.goto(`${server.url}#code=/mnt/greeter/run%20site`);
    const stalled = run(page);
    await expect(notice(page, 'Fetching /mnt/greeter, which scripts wait for')).toBeVisible();
    await button(page, 'Cancel').click();
    expect(await stalled).toMatch(/^Exit 127/);
    await expect(notice(page, 'Scripts run without /mnt/greeter')).toBeVisible();

    await page.unroute('**/mounts/*.zip');
    await button(page, 'Try again').click();
    await expect(await mountHeadings(page)).toHaveText(['/mnt/greeter']);
    expect(await run(page)).toMatch(/^Exit 0/);
    await expectLine(page, 'hello, site');
    await expect(await openPanel(page, 'Mounts')).toContainText('from this site');
  } finally {
    await server.stop();
  }
});
