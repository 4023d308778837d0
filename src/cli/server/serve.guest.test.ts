import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { removeTempFolders, runCli, startServer, tempFolder } from '../../../testing/cli.ts';
import { downloadArchive } from '../../files/download-archive.ts';
import { listSiteMounts } from '../../project/site-mounts.ts';

afterAll(removeTempFolders);

test('serve publishes a mount without its .git, and a workshop as it is edited, on loopback', async () => {
  const cwd = tempFolder({ 'lib/a.sh': 'a', 'lib/.git/config': 'private' });
  await runCli(['workshop', 'new', 'lesson'], { cwd });
  const { url, stop, output } = await startServer(['--mount', 'lib', '--workshop', 'lesson'], { cwd });
  onTestFinished(stop);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);

  const [mount] = await listSiteMounts(url);
  expect(mount.name).toBe('lib');
  expect(Object.keys(await downloadArchive(mount.url))).toEqual(['a.sh']);

  const file = join(cwd, 'lesson/workshop.md');
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^title:.*/m, 'title: Edited'));
  const { workshops } = await (await fetch(`${url}workshops/index.json`)).json();
  expect(workshops[0].title).toBe('Edited');
  expect(output()).toContain(`${url}#workshop/${workshops[0].id}`);
  for (const { file } of workshops) expect((await fetch(`${url}workshops/${file}`)).status).toBe(200);
});

test.each([['serve'], ['export', 'out']])('%s names a folder that is missing', async (...command) => {
  const result = await runCli([...command, '--mount', 'missing'], { cwd: tempFolder() });
  expect(result).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('missing: no such file or folder'),
  });
});
