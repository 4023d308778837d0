import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_PORT, withSiteOptions } from '../options.ts';
import type { ServeOptions } from '../server/serve.ts';

export function register(program: Command): void {
  withSiteOptions(program.command('serve'))
    .description('serve the playground and print its URL')
    .option('--port <number>', 'the port; 0 takes any free one', parsePort, DEFAULT_PORT)
    .addOption(
      program
        .createOption('--host [address]', 'the address to listen on; alone, all of them')
        .default('127.0.0.1')
        .preset('0.0.0.0'),
    )
    .action(async (options: ServeOptions) => (await import('../server/serve.ts')).serve(options));
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}
