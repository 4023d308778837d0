import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../testing/cli.ts';
import { useSandbox } from '../../../testing/guest.ts';
import { readArchive } from '../../files/archive.ts';

const sandbox = useSandbox();

const LOADER = `
kit_home=$(dirname "$(realpath "\${BASH_SOURCE[0]}")")
shopt -s expand_aliases
alias use='kit_use'
kit_use() { source "$kit_home/modules/$1.sh"; }
kit_trace() { trap 'kit_seen+=("$BASH_COMMAND")' DEBUG; }
`;

/** As large as real ones get: 400 files and 4 MB. */
function packLibrary(): Uint8Array {
  const modules = Array.from({ length: 400 }, (_, n) => [
    `kit/modules/${n}.sh`,
    `${`# ${n}\n`.padStart(100, '#').repeat(100)}kit_${n}() { echo "module ${n}"; }\n`,
  ]);
  const folder = tempFolder({
    ...Object.fromEntries(modules),
    'kit/kit.sh': LOADER,
    'kit/bin/sum': '#!/usr/bin/gawk -f\n{ total += $1 } END { print total }\n',
    'kit/bin/notes': '#!/bin/bash\n',
    'kit/data/crlf ü.txt': 'a\r\n',
  });
  chmodSync(join(folder, 'kit/bin/sum'), 0o755);
  symlinkSync('../kit.sh', join(folder, 'kit/bin/kit'));
  execFileSync('tar', ['-czf', 'kit.tar.gz', 'kit'], { cwd: folder });
  return readFileSync(join(folder, 'kit.tar.gz'));
}

test('a library from an archive behaves as on Debian, and a run leaves it as it came', async () => {
  const mounts = { kit: await readArchive(packLibrary()) };
  const script = `source /mnt/kit/bin/kit
use 399
kit_399
echo "$kit_home" $(cat /mnt/kit/modules/* | wc -l)
seq 4 | /mnt/kit/bin/sum
[[ -x /mnt/kit/bin/notes ]] || echo 'not executable'
od -An -c "/mnt/kit/data/crlf ü.txt"
printf '%q\\n' "$(TERM=xterm tput bold)"
kit_trace; : traced; trap - DEBUG; echo "\${kit_seen[0]}"
sudo ln -s /mnt/kit/bin/sum /usr/local/bin/kit-sum && kit-sum <<< 7
cd /mnt/kit/bin && git init -q && git add . && git ls-files --format='%(objectmode) %(path)'
rm /mnt/kit/kit.sh`;
  const { stdout, stderr } = await sandbox().run({ script, mounts, timeoutMs: 120_000 });
  expect(stderr).toBe('');
  expect(stdout.trimEnd().split('\n')).toEqual([
    'module 399',
    '/mnt/kit 40400',
    '10',
    'not executable',
    '   a  \\r  \\n',
    "$'\\E[1m'",
    ': traced',
    '7',
    '120000 kit',
    '100644 notes',
    '100755 sum',
  ]);

  const next = await sandbox().run({ script: 'ls -A /mnt/kit/bin /mnt/kit/kit.sh', mounts });
  expect(next.stdout).toBe('/mnt/kit/kit.sh\n\n/mnt/kit/bin:\nkit\nnotes\nsum\n');
});
