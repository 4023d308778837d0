import { type Command, Option } from 'commander';
import type { TestOptions } from '../doc-test/test-documents.ts';
import { jobsOption, mountOption, shellsOption, timeoutOption } from '../options.ts';

const HELP = `
A bash block is run when an output block follows it:

  \`\`\`bash
  echo hello
  \`\`\`

  \`\`\`output
  hello
  \`\`\`

So is a session, which shows output under commands at a $ prompt.

The exit code is 0 if all match, 1 if some do not and 2 if they could not be tested.`;

export function register(program: Command): void {
  program
    .command('test')
    .description('run the bash examples in Markdown and compare their output')
    .argument('<path...>', 'Markdown files, or folders of them')
    .addOption(shellsOption())
    .option('--update', 'rewrite the output that does not match')
    .option('--list-not-run', 'list the shell blocks that were not run, with the reasons')
    .addOption(
      new Option('--format <format>', 'how to print the report').choices(['text', 'github']).default('text'),
    )
    .option('--junit <file>', 'also write the report as JUnit XML')
    .addOption(mountOption())
    .addOption(timeoutOption())
    .addOption(jobsOption())
    .addHelpText('after', HELP)
    .action(async (paths: string[], options: TestOptions) => {
      const { testDocuments } = await import('../doc-test/test-documents.ts');
      process.exitCode = (await testDocuments(paths, options)) ? 0 : 1;
    });
}
