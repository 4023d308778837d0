// What a second machine saves: the built command on four shells, with one job and with two.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { repoRoot, tempFolder } from '../testing/cli.ts';
import { median, ms, printTable, repeat, timeMs, times } from './measure.ts';

const ROUNDS = 3;
const TESTS = 15;
const TARGET = 0.65;

/** Plain POSIX, so that every shell does the same work: a loop, a subshell and a pipeline for each test. */
const SUITE = `#!/usr/bin/env bash
echo 1..${TESTS}
for test in $(seq ${TESTS}); do
  sum=0 turn=0
  while [ "$turn" -lt 1000 ]; do sum=$((sum + turn)) turn=$((turn + 1)); done
  [ "$(echo "$sum" | sed s/9/0/g | sort)" = 400500 ] && echo "ok $test" || echo "not ok $test"
done
`;
const SHELLS = '5.1,5.2,5.3,dash';

const cwd = tempFolder({ 'suite.sh': SUITE });

function exec(jobs: number): void {
  const args = ['exec', '--shell', SHELLS, '--jobs', String(jobs), '--', 'bash', 'suite.sh'];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(repoRoot, 'dist/cli/main.js'), ...args],
    { cwd },
  );
  if (status !== 0) throw new Error(`The suite did not pass.\n${stdout}${stderr}`);
}

const timeJobs = (jobs: number) => timeMs(() => exec(jobs));
// In pairs, so that a change in the host's load reaches both sides of a ratio.
const rounds = await repeat(ROUNDS, async () => ({ one: await timeJobs(1), two: await timeJobs(2) }));
const ratio = median(rounds.map(({ one, two }) => two / one));
printTable([
  [`Four shells on ${availableParallelism()} cores`, 'one job', 'two jobs', 'ratio', 'target'],
  [
    `a suite of ${TESTS} tests`,
    ms(median(rounds.map(({ one }) => one))),
    ms(median(rounds.map(({ two }) => two))),
    times(ratio),
    `${TARGET}: ${ratio <= TARGET ? 'met' : 'missed'}`,
  ],
]);
