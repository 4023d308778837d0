import type { Command } from 'commander';
import { type SiteOptions, withSiteOptions } from '../options.ts';

export function register(program: Command): void {
  withSiteOptions(program.command('export'))
    .description('write the playground as a static site, for any file host')
    .argument('<dir>', 'where to write it; an earlier export there is replaced')
    .action(exportSite);
}

async function exportSite(target: string, additions: SiteOptions): Promise<void> {
  const { formatBytes } = await import('../../base/bytes.ts');
  const { writeSite } = await import('../../site/node/write-site.ts');
  const { openSite } = await import('../site.ts');
  const { files, bytes } = await writeSite(await openSite(additions, { live: false, target }), target);
  console.log(`Wrote ${files} files (${formatBytes(bytes)}) to ${target}`);
}
