import type { Command } from 'commander';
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

The exit code is 0 if all match, 1 if some do not and 2 if they could not be tested.`;

export function register(program: Command): void {
  program
    .command('test')
    .description('run the bash examples in Markdown and compare their output')
    .argument('<documents...>', 'Markdown files')
    .addOption(shellsOption())
    .option('--update', 'rewrite the output blocks that do not match')
    .addOption(mountOption())
    .addOption(timeoutOption())
    .addOption(jobsOption())
    .addHelpText('after', HELP)
    .action(async (paths: string[], options: TestOptions) => {
      const { testDocuments } = await import('../doc-test/test-documents.ts');
      process.exitCode = (await testDocuments(paths, options)) ? 0 : 1;
    });
}
