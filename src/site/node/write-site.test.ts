import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { removeTempFolders, tempFolder } from '../../../testing/cli.ts';
import { readMounts } from '../../files/node/read-folder.ts';
import { createExportFilter } from './export-record.ts';
import { diskFolder } from './folder.ts';
import { writeSite } from './write-site.ts';

afterAll(removeTempFolders);

const site = diskFolder(tempFolder({ 'index.html': 'new', 'assets/new.js': '' }));
const record = (...files) => ({ '.bashlab-export.json': JSON.stringify({ version: 1, files }) });

test("an earlier export is replaced, its release's files stay for a week, and other files for good", async () => {
  const old = { 'index.html': 'old', 'assets/old.js': '', 'guest/files/0.bin': '', 'mounts/private.zip': '' };
  const target = tempFolder({ ...record(...Object.keys(old)), ...old, CNAME: '' });
  const current = ['.bashlab-export.json', 'CNAME', 'assets/new.js', 'index.html'];
  onTestFinished(() => void vi.useRealTimers());
  async function exportOn(day: number) {
    vi.setSystemTime(Date.UTC(2030, 0, day));
    await writeSite(site, target);
    return diskFolder(target).list().sort();
  }
  const withOldRelease = [...current, 'assets/old.js', 'guest/files/0.bin'].sort();
  expect(await exportOn(1)).toEqual(withOldRelease);
  expect(await exportOn(7)).toEqual(withOldRelease);
  expect(await exportOn(8)).toEqual(current);
  expect(readFileSync(join(target, 'index.html'), 'utf8')).toBe('new');
});

test('a mount leaves out what an export wrote, and keeps what lies beside that', async () => {
  const root = tempFolder({ 'a.sh': '', 'docs/guide.md': '', 'docs/assets/logo.png': '' });
  for (const target of ['docs', 'out/site']) await writeSite(site, join(root, target));
  const [tree] = Object.values(await readMounts([root], { publish: true, exclude: createExportFilter() }));
  expect(Object.keys(tree).sort()).toEqual(['a.sh', 'docs/assets/logo.png', 'docs/guide.md', 'out']);
});

test("someone's own page is never overwritten", async () => {
  const target = tempFolder({ 'index.html': 'mine' });
  await expect(writeSite(site, target)).rejects.toThrow('index.html is not from an earlier export');
  expect(diskFolder(target).list()).toEqual(['index.html']);
});

test('a record cannot name a file outside its folder', async () => {
  await expect(writeSite(site, tempFolder(record('../mine.txt')))).rejects.toThrow('is damaged');
});

test('a file in the place of the folder is named', async () => {
  await expect(writeSite(site, join(tempFolder({ a: '' }), 'a'))).rejects.toThrow('a: is not a folder');
  await expect(writeSite(site, tempFolder({ assets: '' }))).rejects.toThrow('assets: is not a folder');
});
