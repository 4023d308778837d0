// Publishing a user's own folders and shells, through the built command. No guest is started.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { removeTempFolders, runCli, startServer, tempFolder } from '../../testing/cli.ts';
import { toText } from '../base/bytes.ts';
import { readArchive } from '../files/archive.ts';
import { downloadArchive } from '../files/download-archive.ts';
import { listSiteMounts } from '../project/site-mounts.ts';
import { readCatalog } from '../sandbox/guest/catalog.ts';
import { readGuestFile } from '../sandbox/guest/files.ts';
import { MANIFEST_PATH } from '../sandbox/guest/manifest.ts';
import { diskSite } from '../sandbox/node/site.ts';
import { V1_FOLDER, v1 } from '../workshop/fixtures/index.ts';
import { unpackWorkshop } from '../workshop/pack.ts';
import { SITE_INDEX_PATH, siteIndex } from '../workshop/site-index.ts';
import { v1Home } from './shells/fixtures/index.ts';

const env = { BASHLAB_HOME: v1Home() };
const exported = tempFolder();

beforeAll(async () => {
  const result = await runCli(['export', exported, '--workshop', V1_FOLDER], { env });
  expect(result.exitCode).toBe(0);
  expect(result.stderr).toMatch(/^bashlab: The site lacks bash 4.1, 4.2, 4.4 and 5.0\. --all-bash .*\n$/);
});
afterAll(removeTempFolders);

async function expectAddedShells(site) {
  const { shells, added } = await readCatalog(site);
  expect(shells.map(({ id }) => id)).toEqual(expect.arrayContaining(['3.2', '4.3', '5.2']));
  const programs = await Promise.all(added.map(({ file }) => readGuestFile(site, file)));
  expect(programs.map(toText)).toEqual(['stands in for bash 3.2', 'stands in for bash 4.3']);
}

test('export lists a workshop before those of the site, and each of them opens', async () => {
  const { workshops } = siteIndex.parse(JSON.parse(readFileSync(join(exported, SITE_INDEX_PATH), 'utf8')));
  const opened = await Promise.all(
    workshops.map(({ file }) => unpackWorkshop(readFileSync(join(exported, 'workshops', file)), file)),
  );
  expect(opened[0]).toEqual(v1.workshop);
  expect(opened.length).toBeGreaterThan(1);
  expect(opened.map(({ id }) => id)).toEqual(workshops.map(({ id }) => id));
  expect(workshops.filter(({ live }) => live)).toEqual([]);
});

test('an export inside a mount is left out of it, then and later', async () => {
  const cwd = tempFolder({ 'a.sh': '', 'site/CNAME': '' });
  await runCli(['export', 'site', '--mount', '.'], { cwd });
  const read = (name) => readFileSync(join(cwd, 'site/mounts', name));
  const [{ file }] = JSON.parse(String(read('index.json'))).mounts;
  expect(Object.keys(await readArchive(read(file)))).toEqual(['a.sh']);

  const { url, stop } = await startServer(['--mount', '.'], { cwd });
  onTestFinished(stop);
  const [mount] = await listSiteMounts(url);
  expect(Object.keys(await downloadArchive(mount.url))).toEqual(['a.sh', 'site/CNAME']);
});

test('export has the added shells', () => expectAddedShells(diskSite(exported)));

test('serve has the added shells', async () => {
  const { url, stop } = await startServer([], { env });
  onTestFinished(stop);
  await expectAddedShells({
    manifestPath: MANIFEST_PATH,
    locate: (path) => url + path,
    read: async (path) => new Uint8Array(await (await fetch(url + path)).arrayBuffer()),
  });
});

test.each([
  ['export', 'out', '--mount', ''],
  ['export', ''],
  ['workshop', 'new', ''],
])('%s %s does not take an empty name for the current folder', async (...args) => {
  const cwd = tempFolder({ 'private.txt': '' });
  expect(await runCli(args, { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('is empty'),
  });
  expect(readdirSync(cwd)).toEqual(['private.txt']);
});

test('a pack is never written over a file of its workshop', async () => {
  const cwd = tempFolder();
  await runCli(['workshop', 'new', 'w'], { cwd });
  const { stderr } = await runCli(['workshop', 'pack', 'w', '-o', 'w/workshop.md'], { cwd });
  expect(stderr).toContain("the workshop's own files");
  expect(readFileSync(join(cwd, 'w/workshop.md'), 'utf8')).toMatch(/^---/);
});
