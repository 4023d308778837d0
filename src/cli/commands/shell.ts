import type { Command } from 'commander';
import { DEFAULT_SHELL } from '../../sandbox/index.ts';
import { envOption, mountOption, noIgnoreOption } from '../options.ts';
import type { ShellFlags } from '../shell/open-shell.ts';

export function register(program: Command): void {
  program
    .command('shell')
    .description('open a prompt in the guest; nothing done there outlasts it')
    .option('--shell <id>', 'the shell', DEFAULT_SHELL)
    .option('--dir <dir>', 'start in a copy of this folder')
    .addOption(noIgnoreOption())
    .addOption(envOption())
    .addOption(mountOption())
    .action(async (flags: ShellFlags) => {
      const { openShell } = await import('../shell/open-shell.ts');
      process.exitCode = await openShell(flags);
    });
}
