import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { repoRoot } from '../../../testing/cli.ts';
import { useSandbox } from '../../../testing/guest.ts';
import { toText } from '../../base/bytes.ts';
import { expectOutputs } from './expect-outputs.ts';

const sandbox = useSandbox();

test('man has builtins, file formats, overviews and the library', () =>
  expectOutputs(sandbox(), {
    'man cd | grep -c "cd - Change the shell working directory"': '1',
    '{ man -w crontab glob; man -w 5 passwd; } | cut -d / -f 6': 'crontab.5.gz\nglob.7.gz\npasswd.5.gz',
    'man array::append | head -n 1; man std | grep -cx "  array"': 'array::append ARRAY [VALUE...]\n1',
    'man -f array::append | cut -c 1-28': 'array::append (3) - Adds the',
    'man array::nothing': 'No manual entry for array::nothing',
  }));

test('programmable completion waits for the first Tab that needs it', async () => {
  let screen = '';
  await sandbox().exec({
    command: ['bash'],
    stdin: 'echo /etc/hostn\t "<${BASH_COMPLETION_VERSINFO-}>"\ncat --vers\t | head -n 1; exit\n',
    terminal: { cols: 120, rows: 24 },
    timeoutMs: 120_000,
    onOutput: (_, bytes) => {
      screen += toText(bytes);
    },
  });
  expect(screen).toMatch(/\/etc\/hostname <>.*cat \(GNU coreutils\)/s);
});

test('the index that every visitor downloads leaves out the folders that few need', () => {
  const guest = join(repoRoot, 'public/guest');
  const { startup } = JSON.parse(readFileSync(join(guest, 'manifest.json'), 'utf8'));
  const index = readFileSync(join(guest, 'files', startup[1]));
  expect(index.length).toBeLessThan(45_000);
  expect(String(gunzipSync(index)).match(/\["usr\/(lib\/python3\.\d+|share\/man)\//)?.[0]).toBeUndefined();
});
