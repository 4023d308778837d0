import type { Command } from 'commander';
import { SUITE_TIMEOUT_MS } from '../../exec/limits.ts';
import type { ExecFlags } from '../exec/exec-in-folder.ts';
import {
  envOption,
  jobsOption,
  mountOption,
  noIgnoreOption,
  shellsOption,
  timeoutOption,
} from '../options.ts';

const HELP = `
Each shell gets its own copy of the folder, less what git ignores. Your files are never changed.
The exit code is 0 if the command passed on every shell, 1 if it failed on any, and 2 if one could not run.

Examples:
  bashlab exec --shell all -- bats test
  bashlab exec --shell all --junit report.xml -- make check
  bashlab exec --shell 5.1 --out results -- bash -c './build.sh && ./test.sh'`;

export function register(program: Command): void {
  program
    .command('exec')
    .description('run a command, such as a test suite, in a copy of a folder on each shell')
    .argument('<command...>', 'a program and its arguments, after --')
    .option('--dir <dir>', 'the folder to copy', '.')
    .addOption(noIgnoreOption())
    .addOption(shellsOption())
    .addOption(envOption())
    .addOption(mountOption())
    .addOption(jobsOption())
    .addOption(timeoutOption(SUITE_TIMEOUT_MS))
    .option('--out <dir>', 'write the files that each run made or changed to <dir>/<shell id>')
    .option('--junit <file>', 'write a JUnit report')
    .option('--json', 'print the result as JSON')
    .option('--verbose', 'print the output of the shells that passed too')
    .addHelpText('after', HELP)
    .action(async (command: string[], flags: ExecFlags) => {
      const { execInFolder } = await import('../exec/exec-in-folder.ts');
      process.exitCode = await execInFolder(command, flags);
    });
}
