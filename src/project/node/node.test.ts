import { truncateSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../testing/cli.ts';
import { MOUNT_LIMIT, PROJECT_LIMIT } from '../../files/limits.ts';
import { readScriptFile } from '../../files/node/read-file.ts';
import { readFolder, readMounts } from '../../files/node/read-folder.ts';

test('a script comes with a line for each thing to know', async () => {
  const path = `${tempFolder({ 'a.sh': 'true\r\necho “hi”\r\n' })}/a.sh`;
  expect(await readScriptFile(path)).toEqual({
    name: 'a.sh',
    content: 'true\necho “hi”\n',
    notices: [
      `${path}: converted CRLF line ends (--raw keeps the bytes)`,
      `${path}: line 2 has a curly quote, which bash does not treat as a quote`,
    ],
  });
  expect((await readScriptFile(path, { prose: true })).notices).toHaveLength(1);
  expect(await readScriptFile(path, { raw: true })).toMatchObject({
    content: 'true\r\necho “hi”\r\n',
    notices: [],
  });
});

test('what cannot be read is named', async () => {
  const folder = tempFolder({ 'big.sh': '', 'odd.sh': new Uint8Array([0xff, 0xfe, 0x61]) });
  truncateSync(`${folder}/big.sh`, PROJECT_LIMIT.bytes + 1);
  await expect(readScriptFile(`${folder}/big.sh`)).rejects.toThrow('big.sh is larger than the limit of 5 MB');
  await expect(readScriptFile(`${folder}/odd.sh`)).rejects.toThrow('odd.sh: The file is not valid UTF-16');
  await expect(readScriptFile(`${folder}/gone.sh`)).rejects.toThrow('gone.sh: no such file');
  await expect(readScriptFile(folder)).rejects.toThrow('is a folder');
  await expect(readMounts([`${folder}/big.sh`])).rejects.toThrow('big.sh: is not a folder');
});

test.runIf(process.platform === 'linux')('a name that is not UTF-8 is not called missing', async () => {
  const folder = tempFolder();
  writeFileSync(Buffer.concat([Buffer.from(`${folder}/caf`), Buffer.of(0xe9)]), '');
  await expect(readFolder(folder)).rejects.toThrow('caf\ufffd: its name is not UTF-8');
});

test('a mount is named after its folder, and two cannot share a name', async () => {
  const folder = tempFolder({ 'a/lib/x': '', 'b/lib/y': '' });
  expect(Object.keys(await readMounts([`${folder}/a/lib/`, `${folder}/b/.`]))).toEqual(['lib', 'b']);
  await expect(readMounts([`${folder}/a/lib`, `${folder}/b/lib`])).rejects.toThrow(
    'both be mounted at /mnt/lib',
  );
  expect(Object.keys(await readFolder(folder, { keep: (path) => path !== 'a' }))).toEqual(['b/lib/y']);
});

test('.git comes along until it is what passes the limit', async () => {
  const folder = tempFolder({ 'lib/a.sh': '', 'lib/.git/pack': '' });
  const notices = [];
  const paths = async () =>
    Object.keys((await readMounts([`${folder}/lib`], { onNotice: (text) => notices.push(text) })).lib);
  expect(await paths()).toEqual(['.git/pack', 'a.sh']);

  truncateSync(`${folder}/lib/.git/pack`, MOUNT_LIMIT.bytes + 1);
  expect(await paths()).toEqual(['a.sh']);
  expect(notices).toEqual([expect.stringContaining('mounted without .git')]);

  truncateSync(`${folder}/lib/a.sh`, MOUNT_LIMIT.bytes + 1);
  await expect(paths()).rejects.toThrow('larger than the limit of 50 MB');
});
