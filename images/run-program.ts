import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

export class ProgramError extends Error {
  readonly status: number | null;

  constructor(message: string, status: number | null) {
    super(message);
    this.status = status;
  }
}

/** Passes on each line of the program's output. On failure, the error holds the end of its stderr. */
export function runProgram([program = '', ...args]: string[], onLine: (line: string) => void): Promise<void> {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  const complaints: string[] = [];
  createInterface(child.stdout).on('line', onLine);
  createInterface(child.stderr).on('line', (line) => complaints.push(line));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status, signal) => {
      if (status === 0) resolve();
      else
        reject(
          new ProgramError(complaints.slice(-12).join('\n') || `It ended with ${signal ?? status}.`, status),
        );
    });
  });
}
