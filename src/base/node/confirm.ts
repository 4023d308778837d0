import { spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';

/** The system stops a background job that reads the terminal. `ps` marks the foreground with a plus sign. */
function isInBackground(): boolean {
  if (process.platform === 'win32') return false;
  const { status, stdout } = spawnSync('ps', ['-o', 'stat=', '-p', String(process.pid)], {
    encoding: 'utf8',
  });
  return status === 0 && !stdout.includes('+');
}

/** Asks on the terminal, where Enter means yes. Resolves to nothing if nobody is there to answer. */
export async function confirm(question: string): Promise<boolean | undefined> {
  if (!process.stdin.isTTY || !process.stderr.isTTY || isInBackground()) return undefined;
  // The terminal keeps its own line editing, so Ctrl-C ends the program as usual.
  const lines = createInterface({ input: process.stdin, terminal: false });
  try {
    process.stderr.write(`${question} [Y/n] `);
    for await (const line of lines) {
      if (/^(y|yes|n|no|)$/i.test(line.trim())) return !/n/i.test(line);
      process.stderr.write('Answer y or n: ');
    }
    process.stderr.write('\n');
    return undefined;
  } finally {
    lines.close();
  }
}
