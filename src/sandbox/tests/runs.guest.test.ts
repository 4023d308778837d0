import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { installedBash, useSandbox } from '../../../testing/guest.ts';
import { OUTPUT_LIMIT_BYTES, SandboxUsageError } from '../index.ts';
import { createSandbox } from '../node/index.ts';

const sandbox = useSandbox();
const stdoutOf = async (script: string, options = {}) => (await sandbox().run({ script, ...options })).stdout;

describe('shells', () => {
  test.each(installedBash)('with %s chosen, every way to say bash means it', async (shell) => {
    const { version } = sandbox().shells.find(({ id }) => id === shell);
    const script = `#!/bin/false
      echo "$BASH_VERSION"; bash ./child; /bin/bash ./child; ./child`;
    const files = { child: '#!/usr/bin/env bash\necho "$BASH_VERSION"' };
    expect(version.startsWith(`${shell}.`)).toBe(true);
    expect(await stdoutOf(script, { shell, files })).toBe(`${version}(1)-release\n`.repeat(4));
  });

  test.each([
    ['dash', 'dash'],
    ['ash', 'busybox'],
    ['zsh', 'zsh'],
    ['mksh', 'mksh'],
  ])('%s runs the script', async (shell, program) => {
    expect(await stdoutOf('readlink /proc/$$/exe; echo "$0"', { shell })).toBe(
      `/usr/bin/${program}\nmain.sh\n`,
    );
  });
});

describe('a captured run', () => {
  test('gets its arguments, environment, input and files as given', async () => {
    const binary = Uint8Array.from({ length: 300_001 }, (_, index) => index * 7);
    const result = await sandbox().run({
      entry: '-odd/a b.sh',
      script:
        'printf "<%s>" "$0" "$@" "$V" "$PWD" "$USER" >&2; cat - link; test -d empty -a -x tool -a ! -x d/bin',
      args: ['', '$(id)', "it's\n"],
      env: { V: 'a=b; c' },
      stdin: binary,
      files: { 'd/bin': binary, link: { symlink: 'd/bin' }, empty: { directory: true }, tool: '#!/bin/sh' },
    });
    expect(result.stderr).toBe("<./-odd/a b.sh><><$(id)><it's\n><a=b; c></home/user><user>");
    expect(Buffer.from(result.stdoutBytes).equals(Buffer.concat([binary, binary]))).toBe(true);
    expect(result).toMatchObject({ outcome: 'exited', exitCode: 0 });
  });

  test('streams its output in order, and reads an endless input only as far as it needs', async () => {
    const seen = [];
    let chunks = 0;
    async function* stdin() {
      for (; ; chunks++) yield new Uint8Array(32_768).fill(10);
    }
    await sandbox().run({
      script: 'echo 1; echo 2 >&2; read -r; echo 3',
      stdin: stdin(),
      onOutput: (stream, bytes) => seen.push(`${stream} ${Buffer.from(bytes)}`),
    });
    expect(seen).toEqual(['stdout 1\n', 'stderr 2\n', 'stdout 3\n']);
    expect(chunks).toBeLessThan(5);
  });

  test('leaves nothing for the next one, even as root', async () => {
    const first = await sandbox().run({
      script: `setsid sleep 100 &>/dev/null &
        sudo sh -c 'touch /etc/left /tmp/left /dev/shm/left /home/user/left; hostname left; rm /usr/bin/sed; id -u
          echo 1 >/proc/sys/kernel/panic; date -s @0' 2>/dev/null`,
    });
    expect(first.stdout).toMatch(/^0\n/);
    const script = `for path in {/etc,/tmp,/dev/shm,~}/left /usr/bin/sed; do [[ -e $path ]] && echo "$path"; done
      echo "$HOSTNAME" /proc/[0-9]* "$(</proc/sys/kernel/panic)" "$((EPOCHSECONDS > 1000000))"`;
    expect(await stdoutOf(script)).toBe('/usr/bin/sed\nbashlab /proc/1 /proc/2 0 1\n');
  });

  test('is queued behind others, and can be taken out of the queue', async () => {
    const order = [];
    const aborter = new AbortController();
    const runs = [
      { script: 'sleep 0.3; echo a' },
      { script: 'echo b', signal: aborter.signal },
      { script: 'echo c' },
    ];
    const all = runs.map((options) =>
      sandbox()
        .run(options)
        .then(({ stdout, outcome }) => order.push(stdout + outcome)),
    );
    aborter.abort();
    await Promise.all(all);
    expect(order).toEqual(['stopped', 'a\nexited', 'c\nexited']);
  });

  test('keeps its output at a timeout', async () => {
    expect(
      await sandbox().run({ script: 'echo so far; read -r < <(:; sleep 99)', timeoutMs: 2000 }),
    ).toMatchObject({
      stdout: 'so far\n',
      outcome: 'timeout',
      exitCode: 137,
      notice: expect.stringContaining('2 s'),
    });
  });

  test('may fill the output limit exactly, and is stopped past it', async () => {
    const run = (bytes: number) => sandbox().run({ script: `head -c ${bytes} /dev/zero >&2` });
    expect((await run(OUTPUT_LIMIT_BYTES)).outcome).toBe('exited');
    const { outcome, stderrBytes, notice } = await run(OUTPUT_LIMIT_BYTES + 1);
    expect([outcome, stderrBytes.length]).toEqual(['output-limit', OUTPUT_LIMIT_BYTES]);
    expect(notice).toContain('8 MB on stderr');
  });

  test('sees the present content of a mount, and cannot change it', async () => {
    const lib = { 'bin/tool': '#!/bin/bash\necho one', current: { symlink: 'bin' } };
    const script = '/mnt/lib/current/tool; echo "echo spoilt" >>/mnt/lib/bin/tool && echo written';
    expect(await stdoutOf(script, { mounts: { lib } })).toBe('one\nwritten\n');
    expect(await stdoutOf(script, { mounts: { lib } })).toBe('one\nwritten\n');
    lib['bin/tool'] = '#!/bin/bash\necho two';
    expect(await stdoutOf(script, { mounts: { lib } })).toBe('two\nwritten\n');
    expect(await stdoutOf('echo /mnt/*')).toBe('/mnt/*\n');
  });

  test.each([
    [{ shell: '3.2' }, 'Bash 3.2 is not installed'],
    [{ shell: 'fish' }, 'There is no shell "fish"'],
    [{ script: undefined }, '"script" must be'],
    [{ files: { '../x': '' } }, 'not a plain relative path'],
    [{ files: { [`${'folder/'.repeat(500)}x`]: '' } }, 'is too long'],
    [{ files: { a: '', 'a/b': '' } }, '"a" is not a folder'],
    [{ files: { a: 5 } }, '"a" must be'],
    [{ files: { big: new Uint8Array(6 << 20) } }, 'limit of 5 MB'],
    [{ mounts: { 'a/b': {} } }, 'cannot have a slash'],
    [{ args: ['a\0'] }, 'no NUL'],
    [{ args: ['a'.repeat(200_000)] }, '128 kB'],
    [{ env: { 'A=B': '' } }, 'environment variable'],
    [{ timeoutMs: Number.NaN }, '"timeoutMs"'],
  ])('refuses wrong call %#', async (options, message) => {
    const run = sandbox().run({ script: ':', ...options });
    await expect(run).rejects.toThrow(SandboxUsageError);
    await expect(run).rejects.toThrow(message);
  });
});

describe('the machine', () => {
  test('has the right time and fresh randomness after each restore', async () => {
    const samples = [];
    for (const _ of [1, 2]) {
      await sandbox().reset();
      const before = Date.now() / 1000;
      const [time, ...random] = (await stdoutOf('echo $EPOCHREALTIME $SRANDOM $RANDOM$RANDOM')).split(' ');
      expect(Number(time)).toBeGreaterThan(before - 0.5);
      expect(Number(time)).toBeLessThan(Date.now() / 1000 + 0.5);
      samples.push(...random);
    }
    expect(new Set(samples).size).toBe(4);
  });

  test('takes no timer ticks while idle, if its kernel can do without', async () => {
    const script = `ticks() { awk '/^ *(0|LOC):/ { sum += $2 } END { print sum }' /proc/interrupts; }
      : "$(ticks)" "$(sleep 0)"; { sleep 1; ticks; sleep 3; ticks; } | xargs`;
    const [before, after] = (await stdoutOf(script)).split(' ').map(Number);
    const { kernel } = JSON.parse(readFileSync('public/guest/manifest.json', 'utf8'));
    // Debian's ticks 250 times a second, whatever it is doing.
    expect(after - before < 300 ? 'slim' : 'debian').toBe(kernel);
  });

  test('stops its runs when it is closed, and takes no more', async () => {
    const own = await createSandbox();
    const running = own.run({ script: 'echo started; sleep 99', onOutput: () => own.close() });
    const waiting = own.run({ script: 'echo never' });
    expect(await running).toMatchObject({ outcome: 'stopped', stdout: 'started\n' });
    expect(await waiting).toMatchObject({ outcome: 'stopped', stdout: '' });
    await expect(own.run({ script: ':' })).rejects.toThrow('closed');
  });
});

test('files and folders get the modes that they are given', async () => {
  const files = {
    'main.sh': { content: '', mode: 0o700 },
    locked: { directory: true, mode: 0o500 },
    'locked/key': { content: 'k', mode: 0o664 },
  };
  const script = 'stat -c %a main.sh locked locked/key /mnt/m/locked/key';
  expect((await sandbox().run({ script, files, mounts: { m: files } })).stdout).toBe('700\n500\n664\n664\n');
  await expect(sandbox().run({ script, files: { a: { content: '', mode: -1 } } })).rejects.toThrow(
    'mode of "a"',
  );
});

test('the time limit bounds the wait for background jobs', async () => {
  // Output is waited for ten seconds if no limit comes first.
  const script =
    '(printf -v end %d $((SECONDS + 7)); while ((SECONDS < end)); do :; done; echo late) & disown';
  expect(await sandbox().run({ script, timeoutMs: 2000 })).toMatchObject({
    outcome: 'exited',
    stdout: '',
    notice: expect.stringContaining('was not waited for'),
  });
});

test('calls made during a reset all settle', async () => {
  const terminal = await sandbox().openTerminal({ cols: 80, rows: 24, onOutput: () => {} });
  await Promise.all([
    sandbox().run({ script: 'sleep 99' }),
    terminal.inspect({ script: 'sleep 99' }),
    sandbox().reset(),
    sandbox().reset(),
    terminal.writeFiles([{ path: 'a', file: { content: 'a' } }]),
    terminal.setShell('dash'),
    sandbox().reset(),
  ]);
  await terminal.close();
  expect((await sandbox().run({ script: 'echo after' })).stdout).toBe('after\n');
});
