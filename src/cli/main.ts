import { setFlagsFromString } from 'node:v8';
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { messageOf } from '../base/errors.ts';
import { PATIENT_TIERING } from '../sandbox/node/tiering.ts';

/** As with diff and grep: 1 is an answer ("they differ"), 2 means that there is no answer. */
const EXIT_ERROR = 2;
const EXIT_BROKEN_PIPE = 141;

const commands = import.meta.glob<(program: Command) => void>(['./commands/*.ts', '!**/*.test.ts'], {
  eager: true,
  import: 'register',
});

setFlagsFromString(PATIENT_TIERING);

const program = new Command('bashlab')
  .description(description)
  .version(version)
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error: /, 'bashlab: ')) })
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

for (const register of Object.values(commands)) register(program);

// `bashlab run x.sh | head` ends as any other program in a pipeline does.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit(EXIT_BROKEN_PIPE);
  });
}

// Not awaited: a lazy chunk that imports from this module would wait for it for ever.
program.parseAsync().catch((error: unknown) => {
  const isReported = error instanceof CommanderError;
  if (!isReported) console.error(`bashlab: ${messageOf(error)}`);
  process.exitCode = isReported && error.exitCode === 0 ? 0 : EXIT_ERROR;
});
