import type { Command } from 'commander';
import type { AddOptions } from '../shells/add.ts';

export function register(program: Command): void {
  const shells = program
    .command('shells')
    .description('list the installed shells, or add older versions of bash')
    .option('--json', 'print the list as JSON')
    .action(async ({ json }: { json?: boolean }) =>
      (await import('../shells/list.ts')).printShells(Boolean(json)),
    );
  shells
    .command('add')
    .description("add bash from an i386 .deb or executable, or by version from Debian's archive")
    .argument('[file-or-version...]', 'such as bash_4.3_i386.deb, or 3.2')
    .option('--all-bash', 'every version that the archive has and that is not installed')
    .option('--keyring <file>', "the keys to trust for the archive's signature, in place of Debian's")
    .action(async (sources: string[], options: AddOptions) =>
      (await import('../shells/add.ts')).addShells(sources, options),
    );
  shells
    .command('remove')
    .description('remove shells that were added')
    .argument('<id...>')
    .action(async (ids: string[]) => (await import('../shells/store.ts')).removeShells(ids));
}
