import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('bundle')
    .description('make one self-contained file of a script and the modules it imports')
    .argument('<script>', 'the script; - reads it from stdin')
    .option('-o, --output <file>', 'write an executable file instead of printing')
    .action(async (script: string, { output }: { output?: string }) => {
      const { bundleFile } = await import('../bundle/bundle-file.ts');
      await bundleFile(script, output);
    });
}
