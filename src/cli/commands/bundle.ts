import type { Command } from 'commander';
import type { BundleFlags } from '../bundle/bundle-file.ts';

export function register(program: Command): void {
  program
    .command('bundle')
    .description('make one self-contained file of a script and the modules it imports')
    .argument('<script>', 'the script; - reads it from stdin')
    .option('-o, --output <file>', 'write an executable file instead of printing')
    .option('--minimal', "keep only the library's functions that the script can reach")
    .action(async (script: string, options: BundleFlags) => {
      const { bundleFile } = await import('../bundle/bundle-file.ts');
      await bundleFile(script, options);
    });
}
