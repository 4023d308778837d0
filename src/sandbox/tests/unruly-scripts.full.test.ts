// Whatever a script does, its outcome is named and the next run is right.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { useSandbox } from '../../../testing/guest.ts';
import { deferred } from '../../base/promises.ts';
import { openTerminal } from './open-terminal.ts';

const sandbox = useSandbox();
const NEXT = 'echo "next $(echo run | tr a-z A-Z)"';

/** These go on until they are stopped, a moment after they print "go". */
const ENDLESS = {
  'a loop with signals ignored': 'trap "" {1..64} 2>/dev/null; echo go; while :; do :; done',
  'a flood of output': 'echo go; while :; do printf "%999s\\n"; done',
  yes: 'yes go | while read -r line; do echo "$line"; done',
  'a fork bomb': 'echo go; f() { f | f & }; f; sleep 99',
  "root's fork bomb": `sudo bash -c 'echo go; f() { f | f & }; f; sleep 99'`,
  'a stopped script': 'echo go; while :; do kill -STOP $$; done',
};

const ENDING = {
  'exhausting memory': ['tail /dev/zero', { outcome: 'exited', exitCode: 137, notice: /out of memory/ }],
  'filling the disk': ['cat /dev/zero >/tmp/all', { outcome: 'exited', exitCode: 1, notice: /disk is full/ }],
  'killing every process': [`sudo bash -c 'kill -9 1 -1'; sleep 9`, { outcome: 'exited', exitCode: 137 }],
  'dying of a signal': ['kill -TERM $$; sleep 9', { outcome: 'exited', exitCode: 143 }],
  reboot: ['sudo reboot; sleep 9', { outcome: 'crashed', notice: /shut down/ }],
  'background jobs': ['sleep 99 & setsid sleep 99 & exit 5', { outcome: 'exited', exitCode: 5 }],
  'closed descriptors': ['exec <&- >&- 2>&-; sleep 0.2; exit 6', { outcome: 'exited', exitCode: 6 }],
  'redirected descriptors': ['exec >/dev/null 2>&1 255<&-; exit 7', { outcome: 'exited' }],
  'binary output and hostile escapes': [
    String.raw`head -c 50000 /dev/urandom; printf '\e[?1049h\e(0\e[6n\e]52;c;eA==\a\eP'`,
    { outcome: 'exited', exitCode: 0 },
  ],
};

function matching({ notice, ...status }) {
  return notice ? { ...status, notice: expect.stringMatching(notice) } : status;
}

describe('in a captured run', () => {
  async function expectNextRunRight() {
    expect(await sandbox().run({ script: NEXT, timeoutMs: 90_000 })).toMatchObject({
      stdout: 'next RUN\n',
      stderr: '',
    });
  }

  test.each(Object.entries(ENDLESS))('%s can be stopped', async (_, script) => {
    const aborter = new AbortController();
    const printed = deferred();
    const onOutput = () => printed.resolve();
    printed.promise.then(() => sleep(700)).then(() => aborter.abort());
    const { outcome, stdout } = await sandbox().run({ script, signal: aborter.signal, onOutput });
    expect([outcome, stdout.slice(0, 3)]).toEqual(['stopped', 'go\n']);
    await expectNextRunRight();
  });

  test.each([
    ...Object.entries(ENDING),
    ['yes', ['yes', { outcome: 'output-limit' }]],
    ['sudo rm -rf /', ['sudo rm -rf --no-preserve-root / 2>&-; ls', { outcome: 'exited', exitCode: 127 }]],
  ])('%s', async (_, [script, status]) => {
    expect(await sandbox().run({ script, timeoutMs: 150_000 })).toMatchObject(matching(status));
    await expectNextRunRight();
  });
});

describe('in a terminal run', () => {
  async function expectTerminalRight({ terminal, run, see }) {
    expect(await run(NEXT)).toMatchObject({ outcome: 'exited', exitCode: 0 });
    await see('next RUN');
    terminal.write('echo "prompt $((6 * 7))"\r');
    await see('prompt 42');
  }

  test.each(Object.entries({ ...ENDLESS, yes: 'yes go' }))('%s can be stopped', async (_, script) => {
    const session = await openTerminal(sandbox());
    const status = session.run(script);
    await session.see('go');
    await sleep(700);
    session.terminal.stop();
    expect((await status).outcome).toBe('stopped');
    await expectTerminalRight(session);
  });

  test.each([
    ...Object.entries(ENDING),
    ['a fork bomb left behind', [':() { : | : & }; :', { outcome: 'exited', exitCode: 0 }]],
    ['sudo rm -rf /', ['sudo rm -rf --no-preserve-root / 2>&-', { outcome: 'crashed', notice: /restored/ }]],
  ])('%s', async (_, [script, status]) => {
    const session = await openTerminal(sandbox());
    expect(await session.run(script)).toMatchObject(matching(status));
    await expectTerminalRight(session);
    expect(session.record.files.size).toBe(0);
  });
});
