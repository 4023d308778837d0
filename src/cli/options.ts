import { type Command, InvalidArgumentError } from 'commander';

export const DEFAULT_PORT = 8642;

/** The parser of an option that may be repeated: `.option('--mount <dir>', '...', collect)`. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function parseSeconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError('A timeout is a number of seconds, such as 5 or 0.5.');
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
