import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, tempFolder } from '../../../testing/cli.ts';
import { diskFolder } from './folder.ts';
import { writeSite } from './write-site.ts';

afterAll(removeTempFolders);

const site = diskFolder(tempFolder({ 'index.html': 'new', 'assets/new.js': '' }));
const record = (...files) => ({ '.bashlab-export.json': JSON.stringify({ version: 1, files }) });

test('an earlier export is replaced, and other files stay', async () => {
  const target = tempFolder({
    ...record('index.html', 'assets/old.js'),
    'index.html': 'old',
    'assets/old.js': '',
    CNAME: '',
  });
  await writeSite(site, target);
  await writeSite(site, target);
  expect(diskFolder(target).list().sort()).toEqual([
    '.bashlab-export.json',
    'CNAME',
    'assets/new.js',
    'index.html',
  ]);
  expect(readFileSync(join(target, 'index.html'), 'utf8')).toBe('new');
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
