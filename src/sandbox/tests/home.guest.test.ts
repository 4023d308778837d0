// What a terminal reports of its home folder, and takes back.
import { expect, test } from 'vitest';
import { useSandbox } from '../../../testing/guest.ts';
import { toText } from '../../base/bytes.ts';
import { sameExtras } from '../../files/extras.ts';
import { openTerminal, PATIENCE } from './open-terminal.ts';

const sandbox = useSandbox();

async function openFollowed() {
  const home = { files: new Map(), extras: [], leftOut: [] };
  const { terminal } = await openTerminal(sandbox(), {
    onFilesChanged(changes) {
      for (const { path, file } of changes) file ? home.files.set(path, file) : home.files.delete(path);
    },
    onExtrasChanged: (report) => Object.assign(home, report),
  });
  const shell = async (script) => (await terminal.inspect({ script, timeoutMs: 120_000 })).stdout;
  return { terminal, home, shell };
}

test('links, folders, modes and a repository carry over to another terminal', async () => {
  const first = await openFollowed();
  await first.shell(`git init -q r; echo a >r/a; git -C r add a; git -C r commit -qm first; : >r/.git/index.lock
    ln -s r/a link; ln -s $'no\\nwhere' dangling; mkdir -p empty/deep; mkdir -m 700 private
    echo k >private/key; chmod 600 private/key; echo s >setuid; chmod 4775 setuid`);
  expect(first.home.leftOut).toEqual([]);
  expect([...first.home.files.keys()].sort()).toEqual(['private/key', 'r/a', 'setuid']);

  const second = await openFollowed();
  await second.terminal.writeFiles([...first.home.files].map(([path, file]) => ({ path, file })));
  await second.terminal.writeExtras(first.home.extras.map((extra) => ({ path: extra.path, extra })));
  expect(second.home.files.size).toBe(0);
  expect(sameExtras(second.home.extras, first.home.extras)).toBe(true);
  const describe = `find . ! -name '*.lock' -printf '%p %y %m %u %l\\n' | sort`;
  expect(await second.shell(describe)).toBe(await first.shell(describe));
  expect(
    await second.shell('cd r; git status -s; echo b >a; git commit -qam second; git log --format=%s'),
  ).toBe('second\nfirst\n');

  await second.terminal.writeExtras(second.home.extras.map(({ path }) => ({ path, extra: null })));
  await second.terminal.writeFiles([
    { path: 'r/a', file: null },
    { path: 'private/key', file: { content: 'new' }, expected: 'k\n' },
    { path: 'setuid', file: { content: 's', mode: 0o755 } },
  ]);
  expect(await second.shell(`find * -printf '%p %m, '`)).toBe('private 755, private/key 600, setuid 755, ');
  expect(second.home.extras).toEqual([]);
});

test('what cannot be kept is named, until it is gone', async () => {
  const { home, shell } = await openFollowed();
  await shell(`mkdir -p .local/share/nano; mkfifo pipe; : >a; ln a b; sudo touch roots; : >$'\\xff'; truncate -s 6M big
    mkdir -p r/.git; : >r/.git/HEAD; truncate -s 6M r/.git/pack`);
  expect(Object.fromEntries(home.leftOut.map(({ path, reason }) => [path, reason]))).toEqual({
    pipe: 'special-file',
    a: 'hard-link',
    b: 'hard-link',
    roots: 'owner',
    '\ufffd': 'name',
    big: 'size',
    'r/.git': 'size',
  });
  expect(home.extras).toEqual([]);
  await shell(`rm -f pipe b roots $'\\xff' big r/.git/pack`);
  expect(home).toMatchObject({ leftOut: [], extras: [{ path: 'r/.git/HEAD' }] });
});

test('history carries over to another shell, past a reset, and to another terminal', async () => {
  let history = new Uint8Array();
  const first = await openTerminal(sandbox(), { onHistoryChanged: (now) => (history = now) });
  first.terminal.write('echo one$((1))\r');
  await expect.poll(() => toText(history), PATIENCE).toBe('echo one$((1))\n');
  await first.terminal.setShell('zsh');
  await first.see('zsh');
  first.terminal.write('echo "<$(fc -ln 1 1)>"\r');
  await first.see('<echo one$((1))>');
  await expect.poll(() => toText(history), PATIENCE).toContain('fc -ln');
  await first.terminal.setShell('5.1');
  await sandbox().reset();
  const second = await openTerminal(sandbox(), { history });
  for (const { terminal, see } of [first, second]) {
    terminal.write('history\r');
    await see('1  echo one$((1))');
    await see('2  echo "<$(fc');
  }
  expect(first.record.files.size).toBe(0);
});
