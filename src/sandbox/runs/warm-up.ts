import { settlesWithin } from '../../base/promises.ts';
import { toEntry } from '../entries.ts';
import type { GuestShell } from '../guest/manifest.ts';
import { ignoreEnded } from '../machine/ending.ts';
import { Group } from '../machine/job.ts';
import type { Machine } from '../machine/machine.ts';
import { HOME } from '../paths.ts';
import { invoke } from './request.ts';

/** Builtins only, so that nothing is downloaded for it. */
const SCRIPT = `
note() { local -n list=$1; shift; list+=("$@"); }
declare -A seen
words=()
for word in one "two three" {1..6}; do
  note words "$word" "\${word%e}"
  [[ $word == t* ]] && seen[$word]=$((\${#words[@]} * 2))
  case $word in o*) printf '%s %d\\n' "$word" "\${#word}" ;; *) echo "$word" ;; esac
done
read -r first _ <<<"$(echo "\${words[@]}")"
declare -p words first
`;
/** A fast computer runs out of rounds, and a slow one out of time. */
const ROUNDS = 40;
const BUDGET_MS = 4500;
const QUIET_MS = 100;

/**
 * v86 compiles a page of code only once it has run many times, so the first runs after a restore are slow.
 * This runs a small script while nobody else wants the machine.
 */
export async function warmUp(machine: Machine, shell: GuestShell, isBusy: () => boolean): Promise<void> {
  const ended = new Promise((resolve) => machine.agent.onEnd(resolve));
  const deadline = performance.now() + BUDGET_MS;
  for (let round = 0; round < ROUNDS; round++) {
    while (isBusy()) if (await settlesWithin(ended, QUIET_MS)) return;
    if (machine.agent.ending || performance.now() > deadline) return;
    const box = machine.takeBox();
    box.create(HOME, toEntry('main.sh', SCRIPT)).catch(ignoreEnded);
    const terminal = round % 2 ? { cols: 80, rows: 24 } : undefined;
    const spec = { ...invoke(shell, ['main.sh'], {}), terminal, hasStdin: !terminal };
    await box.spawn({ ...spec, group: Group.run, onOutput: () => {} }).drained;
    box.close();
    machine.prepareBoxes();
  }
}
