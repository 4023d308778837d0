import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';

export const repoRoot = join(import.meta.dirname, '..');

export interface CliOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  stdin?: string | Uint8Array;
  /** Another copy of the command, such as an installed one. */
  command?: string;
}

const tempRoot = join(tmpdir(), `bashlab-test-${crypto.randomUUID()}`);

/** A new folder with these files. `removeTempFolders` takes them all away. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}): string {
  mkdirSync(tempRoot, { recursive: true });
  const folder = mkdtempSync(join(tempRoot, 'folder-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function removeTempFolders(): void {
  rmSync(tempRoot, { recursive: true, force: true });
}

process.on('exit', removeTempFolders);

/** Not an address, so a download from it fails without a connection. */
export const NO_ARCHIVE = 'none';

/** Starts the built command. Unless `env` says otherwise, it sees no added shells and no archive. */
export function spawnCli(args: string[], options: CliOptions = {}): ChildProcessWithoutNullStreams {
  const { command = join(repoRoot, 'dist/cli/main.js'), cwd, env } = options;
  return spawn(process.execPath, [command, ...args], {
    cwd,
    env: { ...process.env, BASHLAB_HOME: join(tempRoot, 'home'), DEBIAN_ARCHIVE: NO_ARCHIVE, ...env },
  });
}

export async function runCli(args: string[], options: CliOptions = {}) {
  const child = spawnCli(args, options);
  // A command may end without reading its input.
  child.stdin.on('error', () => {}).end(options.stdin);
  const [stdoutBytes, stderrBytes, [exitCode]] = await Promise.all([
    buffer(child.stdout),
    buffer(child.stderr),
    once(child, 'exit'),
  ]);
  return { exitCode, stdout: String(stdoutBytes), stderr: String(stderrBytes), stdoutBytes };
}

/** `bashlab serve ARGS` on a free port. `output()` is all it has printed so far. */
export async function startServer(args: string[] = [], options: CliOptions = {}) {
  const child = spawnCli(['serve', '--port', '0', ...args], options);
  const ended = once(child, 'close');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const [found] = output.match(/http:\/\/\S+?:\d+\//) ?? [];
        if (found) resolve(found);
      });
    }
    ended.then(() => reject(new Error(`The server ended: ${output}`)));
  });
  return {
    url,
    output: () => output,
    async stop() {
      child.kill();
      await ended;
    },
  };
}
