import type { Command } from 'commander';
import type { ExportOptions } from '../export-site.ts';
import { withSiteOptions } from '../options.ts';

export function register(program: Command): void {
  withSiteOptions(program.command('export'))
    .description('write the playground as a static site, for any file host')
    .argument('<dir>', 'where to write it; an earlier export there is replaced')
    .option('--all-bash', "first fetch the old versions of bash from Debian's archive")
    .option('--embed-only', 'leave out the playground: only what blocks in other pages need')
    .action(async (target: string, options: ExportOptions) =>
      (await import('../export-site.ts')).exportSite(target, options),
    );
}
