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
export function timeoutOption(): Option {
  return new Option('--timeout <seconds>', 'the time limit of each run; 0 for none')
    .argParser(parseTimeout)
    .default(DEFAULT_TIMEOUT_MS, String(DEFAULT_TIMEOUT_MS / 1000));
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
