import { spawnSync } from 'node:child_process';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, tempFolder } from '../../../testing/cli.ts';
import { useSandbox } from '../../../testing/guest.ts';
import { FIDELITY_SCRIPTS } from './fidelity-scripts.ts';

const sandbox = useSandbox();
const args = ['one', 'two words'];
const stdin = 'first\nsecond\n';

afterAll(removeTempFolders);

/** Node gives a child sockets, which cannot be opened by name, so an outer shell puts real pipes in between. */
function runNatively(script: string) {
  const piped = `umask 022; set -o pipefail
    { cat | env -i PATH=/usr/bin:/bin LANG=C.UTF-8 bash main.sh "$@" 2>&1 >&3 3>&- | cat >&2; } 3>&1 | cat`;
  return spawnSync('bash', ['-c', piped, 'bash', ...args], {
    cwd: tempFolder({ 'main.sh': script }),
    input: stdin,
  });
}

test.each(Object.entries(FIDELITY_SCRIPTS))('%s: as under the bash of this machine', async (_, script) => {
  const native = runNatively(script);
  const guest = await sandbox().run({ script, args, stdin, timeoutMs: 120_000 });
  const bytes = (data: Uint8Array) => Buffer.from(data).toString('latin1');
  expect(native.stdout.length).toBeGreaterThan(0);
  expect({
    stdout: bytes(guest.stdoutBytes),
    stderr: bytes(guest.stderrBytes),
    code: guest.exitCode,
  }).toEqual({
    stdout: bytes(native.stdout),
    stderr: bytes(native.stderr),
    code: native.status,
  });
});

test('old names of time zones are known, and man finds and searches manuals', async () => {
  const { stdout, stderr } = await sandbox().run({
    timeoutMs: 150_000,
    script: `TZ=US/Eastern date -d @0 +%H:%M; TZ=Asia/Calcutta date -d @0 +%H:%M
      man -w ls; man -k 'reverse$'; man -f true; man 5 ls; echo $?; man -k qqq; echo $?; man -Z ls 2>&-; echo $?
      man -P cat true | grep -c 'do nothing'`,
  });
  expect(stdout.replace(/ +/g, ' ').split('\n')).toEqual([
    ...['19:00', '05:30', '/usr/share/man/man1/ls.1.gz', 'tac (1) - concatenate and print files in reverse'],
    ...[
      'true (1) - do nothing, successfully',
      'true (builtin) - Return a successful result.',
      '16',
      '16',
      '1',
      '1',
      '',
    ],
  ]);
  expect(stderr).toBe('No manual entry for ls in section 5\nqqq: nothing appropriate.\n');
});

test('every promised tool is there, and works', async () => {
  const { stdout, stderr } = await sandbox().run({
    timeoutMs: 150_000,
    script: `bc <<<'2^40'; jq -c '.a' <<<'{"a":[1]}'; TERM=xterm tput colors; file -b --mime-type /etc/passwd
      git init -q r && git -C r commit -q --allow-empty -m first && git -C r log --format=%s
      tree -i --noreport r; whiptail --version | cut -c 1-8; man true | grep -c 'do nothing'; ls /usr/share/man/man1/bash.*
      ps -o comm= -p $$; find /etc -name hostname; ls /sys/class/net | grep -vx lo`,
  });
  expect(stderr).toBe('');
  expect(stdout.split('\n')).toEqual([
    ...[
      '1099511627776',
      '[1]',
      '8',
      'text/plain',
      'first',
      'r',
      'whiptail',
      '1',
      '/usr/share/man/man1/bash.1.gz',
    ],
    ...['bash', '/etc/hostname', ''],
  ]);
});
