// How long scripts take, warm, in Bashlab and in what a user might pick instead.
import { setTimeout as sleep } from 'node:timers/promises';
import { median, ms, printTable, repeat, times } from './measure.ts';
import { isQuick, otherBuild } from './options.ts';
import { chromiumRunner, justBashRunner, nativeRunner, nodeRunner, type Runner } from './runners.ts';
import { HELLO } from './scripts.ts';

const WORKLOADS = {
  hello: HELLO,
  'nameref append': `append() { local -n list=$1; shift; list+=("$@"); }
    fruit=(apple); append fruit pear 'blood orange'; declare -p fruit`,
  '20,000-turn loop': 'for ((i = 0; i < 20000; i++)); do ((sum += i)); done; echo "$sum"',
  '100 subshells': 'for i in {1..100}; do last=$(echo "$i"); done; echo "$last"',
  '50 external commands': 'for i in {1..50}; do basename "/a/$i"; done',
  'sort, grep, sed, awk': `seq 5000 | sort -r | grep 7 | sed 's/7/seven/' | awk '{ n += length($0) } END { print n }'`,
};
const WARM_UP_MS = 2000;
const WARM_UP_RUNS = 20;
/** After these, the kernel and bash's start-up have been compiled. */
const FIRST_RUNS = isQuick ? 30 : 80;
const ROUNDS = isQuick ? 3 : 9;
/** A person's runs have gaps, in which the next box is prepared. */
const GAP_MS = 100;
const STARTS_A_ROUND = 11;

/** Each round visits every runner, so that a noisy moment falls on them all. */
async function compare(runners: readonly Runner[], script: string) {
  for (const runner of runners) {
    for (let spentMs = 0, runs = 0; spentMs < WARM_UP_MS && runs < WARM_UP_RUNS; runs++)
      spentMs += (await runner.run(script)).ms;
  }
  const rounds = await repeat(ROUNDS, async () => {
    const results = [];
    for (const runner of runners) results.push(await sleep(GAP_MS).then(() => runner.run(script)));
    return results;
  });
  return runners.map((_, index) => ({
    ms: median(rounds.map((round) => round[index]?.ms ?? Number.NaN)),
    isRight: rounds.every((round) => round[index]?.stdout === round[0]?.stdout),
  }));
}

const browser = await chromiumRunner();
const ours = isQuick ? [browser] : [await nodeRunner(), browser];
const theirs = otherBuild ? [await chromiumRunner(otherBuild.root, otherBuild.name)] : [];
for (const guest of [...ours, ...theirs]) await repeat(FIRST_RUNS, () => guest.run(HELLO));
const rivals = [nativeRunner(), ...(isQuick ? [] : [await justBashRunner()]), ...theirs];
const runners = [...rivals, ...ours];

const rows = [
  ['Workload', ...runners.map(({ name }) => name), ...rivals.map(({ name }) => `Chromium ÷ ${name}`)],
];
for (const [name, script] of Object.entries(WORKLOADS)) {
  const results = await compare(runners, script);
  const browserMs = results.at(-1)?.ms ?? Number.NaN;
  const ratios = results.slice(0, rivals.length).map((rival) => times(browserMs / rival.ms));
  const cells = results.map((result) => ms(result.ms) + (result.isRight ? '' : ' (wrong answer)'));
  rows.push([name, ...cells, ...ratios]);
}
printTable(rows);

/** Both sides get the same gaps, since any start is slower after a pause. Without one, a run waits for its box. */
async function overhead(guest: Runner, gapMs: number): Promise<string[]> {
  const bareStarts = `mkfifo silence; exec 3<>silence
    for i in {1..${STARTS_A_ROUND}}; do
      read -t ${gapMs / 1000} -u 3
      start=\${EPOCHREALTIME/.}; bash -c '${HELLO}' >/dev/null; echo $((\${EPOCHREALTIME/.} - start))
    done`;
  const rounds = await repeat(ROUNDS, async () => {
    const bareMs = median((await guest.run(bareStarts)).stdout.trim().split('\n').map(Number)) / 1000;
    const runs = await repeat(STARTS_A_ROUND, async () => {
      if (gapMs > 0) await sleep(gapMs);
      return (await guest.run(HELLO)).ms;
    });
    return { bareMs, capturedMs: median(runs) };
  });
  return [
    `${guest.name}, ${gapMs > 0 ? `${gapMs} ms apart` : 'back to back'}`,
    ms(median(rounds.map(({ bareMs }) => bareMs))),
    ms(median(rounds.map(({ capturedMs }) => capturedMs))),
    times(median(rounds.map(({ bareMs, capturedMs }) => capturedMs / bareMs))),
  ];
}

if (!isQuick) {
  const overheads = [['Hello', 'bare `bash -c` in the guest', 'captured run', 'ratio']];
  for (const guest of ours) overheads.push(await overhead(guest, GAP_MS), await overhead(guest, 0));
  printTable(overheads);
}
for (const guest of [...ours, ...theirs]) await guest.close();
