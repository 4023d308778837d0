import { InputError } from '../../base/errors.ts';
import { selectShells } from '../../compare/index.ts';
import {
  type CommandTerminal,
  type OutputStream,
  type TerminalSize,
  watchForFailures,
} from '../../sandbox/index.ts';
import { createSandbox, listShells } from '../../sandbox/node/index.ts';
import { interruptible } from '../run/interrupt.ts';
import { readSetting, type SettingFlags } from '../run/read-setting.ts';

export interface ShellFlags extends SettingFlags {
  shell: string;
}

const LINE_FEED = 10;
const MOVE_DOWN = '\x1bD';

/** A pty that no window is attached to has no size. */
function sizeOfTerminal(): TerminalSize {
  return { cols: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
}

/** From here on every key goes to the guest, Ctrl-C too. Node restores the terminal however the process ends. */
function takeTerminal(): CommandTerminal {
  process.stdin.setRawMode(true);
  return {
    ...sizeOfTerminal(),
    followSize: (resize) => process.stdout.on('resize', () => resize(sizeOfTerminal())),
  };
}

/** Node's raw mode still adds a carriage return to a line feed, which moves the cursor where vi does not expect it. */
function keepColumn(bytes: Uint8Array): Uint8Array {
  const text = Buffer.from(bytes).toString('latin1');
  return Buffer.from(text.replace(/(?<!\r)\n/g, MOVE_DOWN), 'latin1');
}

function createPrinter(): (stream: OutputStream, bytes: Uint8Array) => void {
  const isRaw = process.stdin.isTTY && process.stdout.isTTY;
  const watch = watchForFailures((explanation) => console.error(`bashlab: ${explanation}`));
  return (stream, bytes) => {
    // An explanation goes after the error's line, and before the next prompt.
    const end = bytes.lastIndexOf(LINE_FEED) + 1;
    for (const part of [bytes.subarray(0, end), bytes.subarray(end)]) {
      process[stream].write(isRaw ? keepColumn(part) : part);
      watch(part);
    }
  };
}

/** Resolves to the shell's exit code. Without a terminal the shell reads commands from stdin, as bash does. */
export async function openShell(flags: ShellFlags): Promise<number> {
  const [shell] = selectShells(await listShells(), [flags.shell]);
  if (shell?.id !== flags.shell) throw new InputError('A prompt has one shell. `bashlab shells` lists them.');
  const setting = await readSetting(flags);
  const sandbox = await createSandbox();
  return interruptible(async (signal) => {
    try {
      const { exitCode, notice } = await sandbox.exec({
        ...setting,
        shell: shell.id,
        command: [shell.name],
        stdin: process.stdin,
        terminal: process.stdin.isTTY ? takeTerminal() : undefined,
        timeoutMs: Number.POSITIVE_INFINITY,
        signal,
        onOutput: createPrinter(),
      });
      if (notice) console.error(`bashlab: ${notice}`);
      return exitCode;
    } finally {
      if (process.stdin.isTTY) process.stdin.setRawMode(false);
      // A read that is still waiting would keep the process alive.
      process.stdin.destroy();
      await sandbox.close();
    }
  });
}
