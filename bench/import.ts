// What a short script pays for the library in the guest: importing `array` for one append, against a bare `echo`.
import { createSandbox } from '../src/sandbox/node/index.ts';
import { median, ms, printTable, repeat, timeMs, times } from './measure.ts';
import { APPEND, HELLO } from './scripts.ts';

const WARM_UP_ROUNDS = 25;
const ROUNDS = 25;

const sandbox = await createSandbox();

async function run(script: string): Promise<void> {
  const { stdout, stderr } = await sandbox.run({ script });
  if (stdout !== 'hello\n') throw new Error(`${script} went wrong: ${stderr}`);
}

const round = async () => ({ bare: await timeMs(() => run(HELLO)), append: await timeMs(() => run(APPEND)) });
const first = await round();
await repeat(WARM_UP_ROUNDS, round);
const warm = await repeat(ROUNDS, round);
printTable([
  ['Machine', '`echo`', 'import and append', 'ratio'],
  ['fresh', ms(first.bare), ms(first.append), times(first.append / first.bare)],
  [
    'warm',
    ms(median(warm.map(({ bare }) => bare))),
    ms(median(warm.map(({ append }) => append))),
    times(median(warm.map(({ bare, append }) => append / bare))),
  ],
]);
await sandbox.close();
