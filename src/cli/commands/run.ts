import { type Command, Option } from 'commander';
import {
  encodingOption,
  envOption,
  jobsOption,
  mountOption,
  noIgnoreOption,
  rawOption,
  scriptDirOption,
  shellsOption,
  timeoutOption,
} from '../options.ts';
import type { RunFlags } from '../run/run-file.ts';

const HELP = `
With one shell, stdin, stdout, stderr and the exit code pass through; a timeout exits with 124.
With several, the exit code is 0 if they agree, 1 if they differ and 2 if there is no answer.

Examples:
  bashlab run deploy.sh --shell 5.1 -- --dry-run
  bashlab run deploy.sh --shell all --shell dash
  bashlab run bin/deploy --dir . --env STAGE=test
  bashlab run demo.sh --mount ./tools`;

export function register(program: Command): void {
  program
    .command('run')
    .description('run a script on one shell, or compare it on several')
    .argument('<file>', 'the script; - reads it from stdin')
    .argument('[args...]', "the script's arguments, after --")
    .addOption(shellsOption())
    .addOption(scriptDirOption())
    .addOption(noIgnoreOption())
    .addOption(envOption())
    .addOption(mountOption())
    .addOption(timeoutOption())
    .addOption(jobsOption())
    .option('--json', 'print the result as JSON')
    .addOption(new Option('--markdown', 'print the comparison as a Markdown table').conflicts('json'))
    .addOption(rawOption())
    .addOption(encodingOption())
    .addHelpText('after', HELP)
    .action(async (file: string, args: string[], flags: RunFlags) => {
      const { runFile } = await import('../run/run-file.ts');
      process.exitCode = await runFile(file, args, flags);
    });
}
