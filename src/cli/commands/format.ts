import { type Command, InvalidArgumentError } from 'commander';
import type { FormatOptions } from '../format/format-files.ts';

function parseIndent(text: string): number {
  if (/^[0-8]$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of spaces from 1 to 8, or 0 for tabs.');
}

export function register(program: Command): void {
  program
    .command('format')
    .description('lay scripts out anew, without changing what they do')
    .argument('<file...>', 'the scripts; - is standard input')
    .option('-w, --write', 'replace the files instead of printing them')
    .option('--indent <spaces>', "0 for tabs (default: the file's own, or 2)", parseIndent)
    .action(async (paths: string[], options: FormatOptions) => {
      const { formatFiles } = await import('../format/format-files.ts');
      await formatFiles(paths, options);
    });
}
