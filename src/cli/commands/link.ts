import { type Command, InvalidArgumentError, Option } from 'commander';
import { TARGETS } from '../../project/target.ts';
import { DEFAULT_SHELL } from '../../sandbox/shells.ts';
import type { LinkOptions } from '../link/read-project.ts';
import { collect, collectList, DEFAULT_PORT, encodingOption, rawOption } from '../options.ts';

export function register(program: Command): void {
  program
    .command('link')
    .description('print a permalink that holds a script')
    .argument('<file>', 'the script, or - for standard input')
    .argument('[args...]', "the script's arguments, after --")
    .option('--base-url <url>', 'where the playground is', parseBaseUrl, `http://127.0.0.1:${DEFAULT_PORT}/`)
    .option('--shell <id>', 'the shell', parseShell, DEFAULT_SHELL)
    .option('--compare <id>', 'a shell to tick for comparing; repeatable', (ids, earlier?: string[]) =>
      collectList(ids, earlier).map(parseShell),
    )
    .addOption(
      new Option('--target <version>', 'the oldest bash it should work on, or macos').choices(TARGETS),
    )
    .option('--description <text>', 'Markdown that the page shows above the script')
    .option('--file <path>', 'add a file, byte for byte; repeatable', collect)
    .option('--stdin <path>', "a UTF-8 file as the script's input")
    .option(
      '--mount <[name=]url>',
      'an archive, or an address on GitHub, that the page offers to mount; repeatable',
      collect,
    )
    .addOption(rawOption())
    .addOption(encodingOption())
    .action(link);
}

/** Any shell may be named, since the site that opens the link may have more than this machine. */
function parseShell(id: string): string {
  if (/^(?!bash$)(\d+\.\d+|[a-z]*sh)$/.test(id)) return id;
  throw new InvalidArgumentError('A shell id is a version of bash, such as 5.1, or a name, such as dash.');
}

function parseBaseUrl(text: string): string {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new InvalidArgumentError('It must start with https:// or http://.');
  }
  const url = new URL(text);
  if (!/(\/|\.html)$/.test(url.pathname)) url.pathname += '/';
  return url.href;
}

async function link(file: string, args: string[], options: LinkOptions & { baseUrl: string }): Promise<void> {
  const { createLink, linkLengthWarning } = await import('../../project/link.ts');
  const { readProject } = await import('../link/read-project.ts');
  const { project, notices } = await readProject(file, args, options);
  const url = createLink(project, options.baseUrl);
  for (const notice of [...notices, linkLengthWarning(url)]) {
    if (notice) console.error(`bashlab: ${notice}`);
  }
  console.log(url);
}
