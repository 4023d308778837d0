import { type Command, Option } from 'commander';
import { DEFAULT_SHELL } from '../../sandbox/index.ts';
import {
  collectList,
  encodingOption,
  envOption,
  mountOption,
  noIgnoreOption,
  rawOption,
  scriptDirOption,
  timeoutOption,
} from '../options.ts';
import type { TraceFlags } from '../run/trace-file.ts';

const HELP = `
With one shell, the exit code is the script's; a timeout exits with 124.
With two, it is 0 if they take the same steps, 1 if they part and 2 if there is no answer.

Examples:
  bashlab trace deploy.sh -- --dry-run
  bashlab trace deploy.sh --shell 5.1 --shell 5.3
  bashlab trace deploy.sh --json | jq '.steps[] | select(.status != 0)'`;

export function register(program: Command): void {
  const shells = `a bash, or two to see where they part (default: ${DEFAULT_SHELL})`;
  program
    .command('trace')
    .description('run a script and list what it did, step by step')
    .argument('<file>', 'the script; - reads it from stdin')
    .argument('[args...]', "the script's arguments, after --")
    .addOption(new Option('--shell <id>', shells).argParser(collectList))
    .addOption(scriptDirOption())
    .addOption(noIgnoreOption())
    .addOption(envOption())
    .addOption(mountOption())
    .addOption(timeoutOption())
    .option('--libraries', 'list the steps inside std and mounts too')
    .option('--json', 'print the whole trace as JSON')
    .addOption(rawOption())
    .addOption(encodingOption())
    .addHelpText('after', HELP)
    .action(async (file: string, args: string[], flags: TraceFlags) => {
      const { traceFile } = await import('../run/trace-file.ts');
      process.exitCode = await traceFile(file, args, flags);
    });
}
