// What does tracing cost? A traced loop should take at most 4 times as long as a plain one, and 10 times the steps
// at most about 10 times the time and memory.
import { setTimeout } from 'node:timers/promises';
import { createSandbox } from '../src/sandbox/node/index.ts';
import { readTrace, type Trace, traceRun } from '../src/trace/index.ts';
import { median, megabytes, ms, printTable, repeat, timeMs, times } from './measure.ts';

const ROUNDS = 3;
const [FEW_STEPS, MANY_STEPS] = [1950, 19_500];

const loop = (steps: number, stepsPerTurn: number, body: string) =>
  `for ((i = 0; i < ${Math.floor(steps / stepsPerTurn)}; i++)); do ${body}; done`;

const LOOPS: Record<string, (steps: number) => string> = {
  arithmetic: (steps) => loop(steps, 3, 'sum=$((sum + i))'),
  'appending to an array': (steps) => loop(steps, 3, 'list+=("item $i")'),
  'calls with a nameref': (steps) =>
    `add() { local -n to=$1; to[$2 % 50]=$2; }; ${loop(steps, 5, 'add list "$i"')}`,
  printing: (steps) => loop(steps, 3, 'echo "line $i"'),
};

const sandbox = await createSandbox();

async function trace(script: string): Promise<Trace> {
  const result = await traceRun(sandbox, { script, timeoutMs: Number.POSITIVE_INFINITY });
  if (result.truncated || result.exitCode !== 0)
    throw new Error(`The loop was not traced to its end: ${script}`);
  return result;
}

async function heapBytes(): Promise<number> {
  await setTimeout(); // Lets go of what finished calls still refer to.
  gc?.();
  return process.memoryUsage().heapUsed;
}

/** The heap that a trace and its reader hold on to. */
async function heldBytes(script: string): Promise<number> {
  const held: unknown[] = [];
  await trace(script).then((result) => void held.push(readTrace(result)));
  // The engine can hold on to the last trace until it makes another.
  await trace(':').then(readTrace);
  const withTrace = await heapBytes();
  held.length = 0;
  return withTrace - (await heapBytes());
}

const rows = [
  ['Loop', 'Plain', 'Traced', 'Traced ÷ plain', 'Memory', '10× the steps: time', 'memory', 'Reading a step'],
];
for (const [name, make] of Object.entries(LOOPS)) {
  const [short, long] = [make(FEW_STEPS), make(MANY_STEPS)];
  await sandbox.run({ script: long }); // Lets v86 compile bash.
  const rounds = await repeat(ROUNDS, async () => ({
    plain: await timeMs(() => sandbox.run({ script: long })),
    traced: await timeMs(() => trace(long)),
    short: await timeMs(() => trace(short)),
  }));
  const [shortBytes, longBytes] = [await heldBytes(short), await heldBytes(long)];
  const reader = readTrace(await trace(long));
  const last = reader.trace.steps.length - 1;
  const reads = await repeat(101, () =>
    timeMs(() => [reader.stateAt(last), reader.notesAt(last), reader.outputAt(last)]),
  );
  rows.push([
    name,
    ms(median(rounds.map(({ plain }) => plain))),
    ms(median(rounds.map(({ traced }) => traced))),
    times(median(rounds.map(({ plain, traced }) => traced / plain))),
    megabytes(longBytes),
    times(median(rounds.map(({ traced, short }) => traced / short))),
    times(longBytes / shortBytes),
    ms(median(reads)),
  ]);
}
printTable(rows);
await sandbox.close();
