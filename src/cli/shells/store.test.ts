import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { removeTempFolders } from '../../../testing/cli.ts';
import { toBytes, toText } from '../../base/bytes.ts';
import { ADDED_SHELLS_PATH, FILES_FOLDER } from '../../sandbox/guest/manifest.ts';
import { addedShellsLayer } from '../../sandbox/node/index.ts';
import { diskFolder } from '../../site/node/folder.ts';
import { v1Home } from './fixtures/index.ts';
import { removeShells, storeBash } from './store.ts';

let home: string;
beforeEach(() => {
  home = v1Home();
  vi.stubEnv('BASHLAB_HOME', home);
});
afterAll(removeTempFolders);

async function readShells() {
  const layer = await addedShellsLayer();
  const { shells } = JSON.parse(toText(layer.get(ADDED_SHELLS_PATH)));
  return shells.map(({ file, ...shell }) => ({ ...shell, program: toText(layer.get(FILES_FOLDER + file)) }));
}

test('version 1 still opens', async () => {
  expect(await readShells()).toEqual(
    [
      ['3.2', '3.2.39'],
      ['4.3', '4.3.30'],
    ].map(([id, version]) => ({
      id,
      name: 'bash',
      version,
      path: `/usr/local/bin/bash-${id}`,
      bytes: 22,
      program: `stands in for bash ${id}`,
    })),
  );
});

test('a shell that is replaced or removed takes its program with it', async () => {
  await storeBash(toBytes('newer'), '4.3.46');
  expect(await readShells()).toMatchObject([{ version: '3.2.39' }, { version: '4.3.46', program: 'newer' }]);
  await removeShells(['3.2', '4.3']);
  expect(diskFolder(home).list()).toEqual([ADDED_SHELLS_PATH]);
});

test.each(['5.2', ''])('nothing is removed if "%s" is among the ids', async (id) => {
  await expect(removeShells(['3.2', id])).rejects.toThrow(`"${id}" is not a shell that was added`);
  expect(await readShells()).toHaveLength(2);
});

test('a list in a newer format is named, and not written over', async () => {
  const list = join(home, ADDED_SHELLS_PATH);
  writeFileSync(list, '{"format":2}');
  await expect(storeBash(toBytes('newer'), '4.3.46')).rejects.toThrow('from another release');
  expect(readFileSync(list, 'utf8')).toBe('{"format":2}');
});
