import { availableParallelism, totalmem } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SHELL, DEFAULT_TIMEOUT_MS } from '../sandbox/index.ts';

export const DEFAULT_PORT = 8642;

/** The parser of an option that may be repeated: `.option('--mount <dir>', '...', collect)`. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** As `collect`, and each value may be a list with commas. */
export function collectList(list: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list.split(',')];
}

export function shellsOption(): Option {
  const help = `a shell, or all for every bash; repeatable (default: ${DEFAULT_SHELL})`;
  return new Option('--shell <id>', help).argParser(collectList);
}

export function mountOption(): Option {
  return new Option('--mount <dir>', 'copy a folder to /mnt/<its name>; repeatable').argParser(collect);
}

function parseTimeout(seconds: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(seconds)) {
    throw new InvalidArgumentError('A timeout is a number of seconds, such as 5 or 0.5.');
  }
  return Number(seconds) === 0 ? Number.POSITIVE_INFINITY : Math.max(1, Math.round(Number(seconds) * 1000));
}

/** Its value is in milliseconds, as a run takes it. */
export function timeoutOption(defaultMs = DEFAULT_TIMEOUT_MS): Option {
  return new Option('--timeout <seconds>', 'the time limit of each run; 0 for none')
    .argParser(parseTimeout)
    .default(defaultMs, String(defaultMs / 1000));
}

/** What a machine and its worker take, with room to spare. */
const MACHINE_BYTES = 700 * 2 ** 20;

function parseJobs(count: string): number {
  if (!/^[1-9]\d*$/.test(count))
    throw new InvalidArgumentError('The number of jobs is a whole number above 0.');
  return Number(count);
}

export function jobsOption(): Option {
  // In a container the second is the limit. Elsewhere it is 0, missing or huge.
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const jobs = Math.max(1, Math.min(availableParallelism(), Math.floor(memory / MACHINE_BYTES)));
  return new Option('--jobs <count>', 'how many machines may run at once')
    .argParser(parseJobs)
    .default(jobs, 'one for each core');
}

function parseVariable(setting: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  if (!name || value === undefined) throw new InvalidArgumentError('A variable is given as NAME=VALUE.');
  return { ...earlier, [name]: value };
}

export function envOption(): Option {
  return new Option('--env <NAME=VALUE>', 'set an environment variable; repeatable').argParser(parseVariable);
}

export function scriptDirOption(): Option {
  return new Option('--dir <dir>', "put a copy of a folder's files beside the script");
}

/** Goes with `--dir`, and sets `ignore` to false. */
export function noIgnoreOption(): Option {
  return new Option('--no-ignore', 'also copy the files that git ignores');
}

export function rawOption(): Option {
  return new Option('--raw', "keep the script's bytes: no conversion of CRLF, a byte-order mark or UTF-16");
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', "the script's encoding, such as windows-1251").conflicts('raw');
}

export interface SiteOptions {
  mount?: string[];
  workshop?: string[];
}

/** What `serve` and `export` can add to the site. */
export function withSiteOptions(command: Command): Command {
  return command
    .option('--mount <dir>', 'publish a folder, which scripts see as /mnt/<its name>; repeatable', collect)
    .option('--workshop <dir>', 'publish a workshop; repeatable', collect);
}
