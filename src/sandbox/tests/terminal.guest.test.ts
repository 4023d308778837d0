import { expect, test } from 'vitest';
import { useSandbox } from '../../../testing/guest.ts';
import { deferred } from '../../base/promises.ts';
import { openTerminal, PATIENCE } from './open-terminal.ts';

const sandbox = useSandbox();

test('the prompt has job control, follows the size, and comes back after exit', async () => {
  const { terminal, see } = await openTerminal(sandbox());
  await see('$ ');
  terminal.write('bash -c "echo sleep$((1+1)); read"\r');
  await see('sleep2');
  terminal.write('\x1a');
  await see('Stopped');
  terminal.resize({ cols: 100, rows: 30 });
  terminal.write('kill -9 %1; wait; stty size; echo kept >note; exit; exit\r');
  await see('30 100');
  await see('$ ');
  terminal.write('echo "<$(<note)>"\r');
  await see('<kept>');
});

test('a run can go before the prompt, which then gets what was typed meanwhile', async () => {
  const held = deferred();
  const { terminal, record, run, see } = await openTerminal(sandbox(), { promptAfter: held.promise });
  await run('echo "shells: $(pgrep -cx bash)"');
  await see('shells: 1');
  terminal.write('echo typed$((1+1))\r');
  expect(record.screen).not.toContain('$ ');
  held.resolve();
  await see('typed2');
});

test('a run reads the keyboard, dies of Ctrl-C, and gives the half-typed line back', async () => {
  const { terminal, run, see } = await openTerminal(sandbox());
  await see('$ ');
  terminal.write('echo half');
  await see('echo half');
  const status = run('read -rp "name? " name; [[ -t 1 ]] && echo "hello $name $1"; read -r', { args: ['x'] });
  await see('name? ');
  terminal.write('Zoë\r');
  await see('hello Zoë x');
  terminal.write('\x03');
  expect(await status).toMatchObject({ outcome: 'exited', exitCode: 130 });
  await see('$ echo half');
  terminal.write('way\r');
  await see('halfway\r\n');
});

test('a run can be given stdin, and its late output and files arrive before its status', async () => {
  const { run, record } = await openTerminal(sandbox());
  await run('mkdir d; cat >d/copy; echo late > >(tr a-z A-Z)', { stdin: 'given' });
  expect(record.screen).toContain('LATE');
  expect([...record.files]).toEqual([['d/copy', 'given']]);
});

test('a 100 kB paste with UTF-8 arrives whole', async () => {
  const { terminal, run, see, record } = await openTerminal(sandbox());
  const text = Array.from({ length: 4000 }, (_, line) => `${line} naïve 日本語 🙂\n`).join('');
  const status = run('echo ready; cat >pasted');
  await see('ready');
  terminal.write(`${text}\x04`);
  await status;
  expect(record.files.get('pasted')).toBe(text);
});

test('neither side overwrites the other', async () => {
  const { terminal, record } = await openTerminal(sandbox());
  const write = (content, expected) =>
    terminal.writeFiles([{ path: 'a', file: content && { content }, expected }]);
  expect(await write('editor', null)).toEqual([]);
  terminal.write('printf prompt >a; : >.bash_history\r');
  await expect.poll(() => [...record.files], PATIENCE).toEqual([['a', 'prompt']]);
  const [conflict] = await write('editor again', 'editor');
  expect(Buffer.from(conflict.file.content).toString()).toBe('prompt');
  expect(await write('merged', 'prompt')).toEqual([]);
  expect((await terminal.inspect({ script: 'cat a; rm a' })).stdout).toBe('merged');
  expect(record.files.get('a')).toBe(null);
});

test('home may hold more than a project, and says so', async () => {
  const { run, record } = await openTerminal(sandbox());
  await run('truncate -s 6M big; echo small >small');
  expect([...record.files.keys()]).toEqual(['small']);
  expect(record.notices).toEqual([expect.stringContaining('5 MB and 500 files')]);
});

test('the shell and the mounts can change, and captured runs stay apart', async () => {
  const { terminal, see } = await openTerminal(sandbox(), { mounts: { old: { f: '' } } });
  await terminal.inspect({ script: ': >mine; sleep 99 &>/dev/null &' });
  await terminal.setShell('5.3');
  await terminal.setMounts({ new: { f: '' } });
  terminal.write('echo "$BASH_VERSINFO-${BASH_VERSINFO[1]}" /mnt/*/* * "$(pgrep -c sleep)"\r');
  await see('5-3 /mnt/new/f mine 1');
  expect((await sandbox().run({ script: 'echo * /mnt/*' })).stdout).toBe('main.sh /mnt/*\n');
  await terminal.setShell('dash');
  terminal.write('readlink /proc/$$/exe\r');
  await see('/usr/bin/dash');
});

test('output waits for a slow screen', async () => {
  let bytes = 0;
  const { terminal, run } = await openTerminal(sandbox(), {
    onOutput(chunk) {
      bytes += chunk.length;
      return new Promise(() => {});
    },
  });
  const status = run('yes');
  await expect.poll(() => bytes, PATIENCE).toBeGreaterThan(32_000);
  await terminal.inspect({ script: 'sleep 0.5' });
  expect(bytes).toBeLessThan(34_000);
  terminal.stop();
  expect((await status).outcome).toBe('stopped');
});

test('Stop with no run ends what the prompt started, and Reset starts afresh', async () => {
  const { terminal, run, see, record } = await openTerminal(sandbox());
  terminal.write('trap "" INT; echo "stuck$((1))"; while :; do :; done\r');
  await see('stuck1');
  terminal.stop();
  await see('$ ');
  const status = run('echo started; sleep 99');
  await see('started');
  await sandbox().reset();
  expect((await status).outcome).toBe('stopped');
  expect(record.restarts).toEqual(['reset']);
  terminal.write('echo "<"*">"; echo "<$(echo *)>"\r');
  await see('<*>\r\n<*>');
  expect(record.files.size).toBe(0);
});

test('background jobs are listed and can be stopped, without the prompt or its foreground', async () => {
  let programs = [];
  const { terminal, run, see, record } = await openTerminal(sandbox(), {
    onProgramsChanged: (now) => (programs = now),
  });
  const listed = () => programs.map(({ name, place }) => `${name} ${place}`).sort();
  terminal.write('kept=7; sleep 99 & setsid -f tail -f /dev/null; cat\r');
  await run('sleep 99 &');
  await expect
    .poll(listed, PATIENCE)
    .toEqual(['cat foreground', 'sleep background', 'sleep left-by-run', 'tail background']);
  await terminal.stopBackgroundJobs();
  await terminal.setShell('5.3', { keepPrompt: true });
  await expect.poll(listed, PATIENCE).toEqual(['cat foreground']);
  await run('echo "run on ${BASH_VERSINFO[1]}"');
  await see('run on 3');
  terminal.write('\x04echo "$kept on ${BASH_VERSINFO[1]}"\r');
  await see('7 on 2');
  await see('$ ');

  const flood = 'while :; do echo tick; done &';
  await run(flood);
  record.screen = '';
  await see('tick');
  await run('echo next', { onStart: () => (record.screen = '') });
  await expect.poll(() => record.screen, PATIENCE).toMatch(/\$ $/);
  expect(record.screen).not.toContain('tick');

  await run(flood);
  await see('$ ');
  await see('tick');
  terminal.write('\x03');
  await expect.poll(() => terminal.listPrograms(), PATIENCE).toEqual([]);
  await expect.poll(() => record.screen, PATIENCE).toMatch(/\$ $/);
});

test('under a full-screen program, the output of a run stays until a key is pressed', async () => {
  const { terminal, run, see, record } = await openTerminal(sandbox());
  terminal.write(`${String.raw`printf '\e[?1049h'; echo full$((1)); read -r line; echo "<$line>"`}\r`);
  await see('full1');
  for (const word of ['first', 'second']) {
    await run(`echo ${word}`);
    await see(word);
    await see('Press a key');
  }
  expect(record.screen).not.toContain('\x1b[?1049h');
  terminal.write('x');
  await see('\x1b[?1049h');
  terminal.write('typed\r');
  await see('<typed>');
});
