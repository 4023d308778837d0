import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

/** On failure, the error holds the end of the program's stderr, in English. */
function start([program = '', ...args]: string[], cwd?: string): { stdout: Readable; ended: Promise<void> } {
  const env = { ...process.env, LC_ALL: 'C' };
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const complaints: string[] = [];
  createInterface(child.stderr).on('line', (line) => complaints.push(line));
  const ended = once(child, 'close').then(([status, signal]) => {
    if (status !== 0)
      throw new Error(complaints.slice(-12).join('\n') || `It ended with ${signal ?? status}.`);
  });
  return { stdout: child.stdout, ended };
}

/** Passes on each line of the program's output. */
export function runProgram(command: string[], onLine: (line: string) => void, cwd?: string): Promise<void> {
  const { stdout, ended } = start(command, cwd);
  createInterface(stdout).on('line', onLine);
  return ended;
}

export async function saveOutput(command: string[], path: string): Promise<void> {
  const { stdout, ended } = start(command);
  await Promise.all([pipeline(stdout, createWriteStream(path)), ended]);
}
