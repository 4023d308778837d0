import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseTarget } from '../../compat/versions.ts';
import { TARGETS, type Target } from '../../project/target.ts';
import type { CheckOptions } from '../check/check-paths.ts';
import { encodingOption, rawOption } from '../options.ts';

function toTarget(text: string): Target {
  const target = parseTarget(text);
  if (target) return target;
  throw new InvalidArgumentError(`Choose one of ${TARGETS.join(', ')}.`);
}

export function register(program: Command): void {
  program
    .command('check')
    .description('find the oldest bash that scripts need, or what fails on macOS, without running them')
    .argument('<path...>', 'scripts or folders; - is standard input')
    .option(
      '--target <version|macos>',
      'exit 1 if a script would fail on this, such as 3.2 or macos',
      toTarget,
    )
    .option('--strict', 'exit 1 for notes and warnings too')
    .addOption(
      new Option('--format <format>', 'how to print the answer')
        .choices(['text', 'json', 'github', 'sarif'])
        .default('text'),
    )
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .addOption(rawOption())
    .addOption(encodingOption())
    .action(async (paths: string[], options: CheckOptions) => {
      const { checkPaths } = await import('../check/check-paths.ts');
      process.exitCode = await checkPaths(paths, options);
    });
}
