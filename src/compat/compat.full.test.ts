import { expect, test } from 'vitest';
import { installedBash, useSandbox } from '../../testing/guest.ts';
import { BASH_VERSIONS } from '../sandbox/index.ts';
import { BEHAVIOURS } from './behaviours/index.ts';
import { BUILTINS } from './builtins.ts';
import { FEATURES } from './features/index.ts';
import { BEHAVIOUR_PROBES } from './fixtures/behaviour-probes.ts';
import { FEATURE_PROBES } from './fixtures/probes.ts';
import { runShellCheck } from './shellcheck.ts';

const sandbox = useSandbox();

const versionOf = (id) => [...FEATURES, ...BEHAVIOURS].find((change) => change.id === id).version;
const next = (version) => BASH_VERSIONS[BASH_VERSIONS.indexOf(version) + 1];

test.each(installedBash)('bash %s has exactly what the catalogue says', async (shell) => {
  const probes = [
    ...FEATURE_PROBES,
    ...BEHAVIOUR_PROBES.filter(({ id }) => versionOf(id) <= (next(shell) ?? shell)),
  ];
  // The newest runs them all. On the others, what came before 5.0 would only repeat that.
  const telling = probes.filter(
    ({ id }) => shell === installedBash.at(-1) || shell < '5' || versionOf(id) >= '5',
  );
  const { stdout } = await sandbox().run({
    shell,
    // Not `(...) &&`, which would turn `set -e` off inside.
    script:
      'while (($#)); do (code=$2; set --; eval "$code") &>/dev/null; (($?)) || echo "$1"; shift 2; done',
    args: telling.flatMap(({ id, script }) => [id, script]),
    timeoutMs: 150_000,
  });
  expect(stdout.trim().split('\n')).toEqual(
    telling.map(({ id }) => id).filter((id) => versionOf(id) <= shell),
  );
});

test('every builtin has a manual', async () => {
  const { stdout } = await sandbox().run({ script: 'compgen -b' });
  expect(stdout.trim().split('\n').sort()).toEqual([...BUILTINS.keys()].sort());
});

test('ShellCheck places its findings and fixes after tabs and wide characters', async () => {
  const text = 'source lib.sh\n\techo "😀 $from_lib" $1\n';
  const files = { 'my dir/lib.sh': 'from_lib=1\n' };
  const lints = await runShellCheck(sandbox(), { path: 'my dir/-a.sh', text, files });
  const pos = text.indexOf('$1');
  expect(lints).toMatchObject([{ code: 'SC2086', level: 'info', pos, end: pos + 2 }]);
  expect(lints[0].fix.toSorted((a, b) => a.pos - b.pos)).toEqual([
    { pos, end: pos, text: '"' },
    { pos: pos + 2, end: pos + 2, text: '"' },
  ]);
});
