import { describe, expect, test } from 'vitest';
import { testedShells, useSandbox } from '../../../testing/guest.ts';
import { expectUnchanged } from './helpers.ts';

const sandbox = useSandbox();

/** All that a DEBUG trap, or a careless probe, would disturb. */
const SELF_INSPECTION = `
  echo "$- $$ $SHLVL $BASH_SUBSHELL"; : last; echo "$_"; false; echo "$?"
  RANDOM=7; x=$RANDOM; f() { local y=$RANDOM; echo "$x $y $RANDOM"; }; f
  true | false | (exit 3); echo "\${PIPESTATUS[*]}"
  [[ abc =~ (b)(c) ]]; z=1; echo "\${BASH_REMATCH[*]}"
  env | sort; compgen -v; shopt; set -o; trap; cd /proc/$$/fd; echo *; cd
  trap 'echo "debug $BASH_COMMAND $LINENO"' DEBUG; trap 'echo "error $?"' ERR; trap 'echo "exit $?"' EXIT
  for i in 1 2; do case $i in 1) false ;; esac; done; trap - DEBUG
  set -xv
  a=(1 "$(cd /; echo 2)"); for ((i = 0; i < 1; i++)); do [[ $i ]]; done
  TIMEFORMAT=timed; time eval :; exit 5`;

describe.each(testedShells)('on %s', (shell) => {
  test('a script that inspects itself sees no sign of tracing', async () => {
    const trace = await expectUnchanged(sandbox(), { shell, script: SELF_INSPECTION });
    expect(trace.exitCode).toBe(5);
    expect(trace.stdout).toContain('0 1 3\nbc b c\n');
  });
});
