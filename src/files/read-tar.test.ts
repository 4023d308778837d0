import { execFileSync } from 'node:child_process';
import { closeSync, ftruncateSync, openSync, readFileSync, writeSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, tempFolder } from '../../testing/cli.ts';
import { readArchive } from './archive.ts';

afterAll(removeTempFolders);

const longName = `${'long-'.repeat(30)}name`;
const folder = tempFolder({ after: 'plain' });

function writeSparse(name: string, size: number, offsets: number[]) {
  const file = openSync(`${folder}/${name}`, 'w');
  for (const offset of offsets) writeSync(file, `<${offset}>`, offset);
  ftruncateSync(file, size);
  closeSync(file);
}

writeSparse('ends', 200_002, [0, 199_990]);
writeSparse('hollow', 100_000, []);
// More parts than a GNU header and its first extension hold.
writeSparse(
  longName,
  700_000,
  Array.from({ length: 40 }, (_, part) => 9000 + part * 16_384),
);
writeSparse('huge', 2 ** 34, [5]);

const tar = (...args) =>
  new Uint8Array(execFileSync('tar', ['--hole-detection=raw', '-Scf', '-', ...args], { cwd: folder }));
const names = ['ends', 'hollow', longName, 'after'];

test.each([['--format=gnu'], ['--format=oldgnu'], ['--format=pax'], ['--format=pax --sparse-version=0.1']])(
  'sparse files get their holes back from tar -S %s',
  async (options) => {
    const archive = tar(...options.split(' '), ...names);
    expect(archive.length).toBeLessThan(100_000);
    const tree = await readArchive(archive);
    expect(Object.keys(tree)).toEqual(names);
    for (const name of names)
      expect(readFileSync(`${folder}/${name}`).equals(tree[name].content), name).toBe(true);
  },
);

test('a sparse file is refused if it is too large, or in the one format that cannot be read', async () => {
  const huge = new Uint8Array(execFileSync('tar', ['-Scf', '-', 'huge'], { cwd: folder }));
  await expect(readArchive(huge)).rejects.toThrow('larger than the limit');
  await expect(readArchive(tar('--format=pax', '--sparse-version=0.0', 'ends'))).rejects.toThrow(
    'old sparse format',
  );
});
