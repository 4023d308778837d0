import { type Command, InvalidArgumentError } from 'commander';
import { isLoopback } from '../../site/paths.ts';
import { DEFAULT_PORT, type SiteOptions, withSiteOptions } from '../options.ts';

interface ServeOptions extends SiteOptions {
  port: number;
  host: string;
}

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
    .action(serve);
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

async function serve({ port, host, ...additions }: ServeOptions): Promise<void> {
  const { openSite } = await import('../site.ts');
  const { handleRequests } = await import('../server/handler.ts');
  const { listen, urlsOf } = await import('../server/listen.ts');
  const site = await openSite(additions, { live: true });
  const isPrivate = isLoopback(host) && Boolean(additions.mount ?? additions.workshop);
  const server = await listen(handleRequests(site, { isPrivate }), { port, host });
  for (const url of urlsOf(server)) {
    console.log(`Bashlab is at ${url}`);
    for (const fragment of site.workshopFragments) console.log(`The workshop is at ${url}#${fragment}`);
  }
}
