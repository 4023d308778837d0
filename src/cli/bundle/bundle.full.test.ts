import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, tempFolder } from '../../../testing/cli.ts';
import { installedBash, useSandbox } from '../../../testing/guest.ts';
import { modules } from '../../std-tools/reference.ts';

const sandbox = useSandbox();

const PROJECT = {
  'main.sh': `#!/usr/bin/env bash
set -euo pipefail
source std.sh
import array ./lib/ globs
import ./lib/a.sh
if false; then import never; fi
if import::is_main; then echo "main: $*"; fi
array::append list 'two words'
array::join list ,
is_number 12 && echo number
import failing 2>/dev/null || echo "status $?"
`,
  'lib/a.sh':
    'import ./b ../main\necho "a: $# arguments"\nif import::is_main; then echo wrong; fi\nlist=(one)',
  'lib/b.sh': "import ./a\ncat <<'END'\n  b: it's kept\nEND\nreturn 0\necho wrong\n",
  'globs.sh': "shopt -s extglob\nis_number() { case $1 in +([0-9])) ;; *) return 1 ;; esac; } # it's late\n",
  'never.sh': 'echo wrong\n',
  'failing.sh': 'return 3\n',
};
const OUTPUT = "  b: it's kept\na: 0 arguments\nmain: x\none,two words\nnumber\nstatus 3\n";

/** An empty folder hides the library, and the script fails unless that worked. */
const WITHOUT_LIBRARY = `sudo mount -t tmpfs none /usr/local/lib/std
! (source std.sh) 2>/dev/null && exec bash bundle.sh x`;

async function runBundled(files, shell) {
  const bundled = await runCli(['bundle', 'main.sh'], { cwd: tempFolder(files) });
  expect(bundled).toMatchObject({ stderr: '', exitCode: 0 });
  return sandbox().run({ shell, script: WITHOUT_LIBRARY, files: { 'bundle.sh': bundled.stdout } });
}

test('the project prints this with the library', async () => {
  const { 'main.sh': script, ...files } = PROJECT;
  expect(await sandbox().run({ script, files, args: ['x'] })).toMatchObject({ stdout: OUTPUT, stderr: '' });
});

test('its bundle prints the same without the library, on the oldest bash', async () => {
  expect(await runBundled(PROJECT, installedBash[0])).toMatchObject({
    stdout: OUTPUT,
    stderr: '',
    exitCode: 0,
  });
});

test('every module loads from a bundle', async () => {
  const names = modules
    .flatMap(({ name, functions }) => (name === 'import' ? [] : functions))
    .map(({ name }) => name);
  const script = `source std.sh\nimport ${modules.map(({ name }) => name).join(' ')}\ndeclare -F ${names.join(' ')}`;
  expect(await runBundled({ 'main.sh': script })).toMatchObject({
    stdout: `${names.join('\n')}\n`,
    stderr: '',
  });
});

test('-o writes a file, but never over a source', async () => {
  const cwd = tempFolder(PROJECT);
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  expect(await runCli(['bundle', 'main.sh', '-o', 'out.sh'], { cwd })).toMatchObject({
    stdout: '',
    exitCode: 0,
  });
  expect(read('out.sh')).toContain('array::append()');
  const refused = await runCli(['bundle', 'main.sh', '-o', 'globs.sh'], { cwd });
  expect(refused).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('own sources') });
  expect(read('globs.sh')).toBe(PROJECT['globs.sh']);
});

test('a converted script is reported, without an option that bundle lacks', async () => {
  expect(await runCli(['bundle', '-'], { stdin: 'ls\r\n' })).toMatchObject({
    stdout: 'ls\n',
    stderr: 'bashlab: -: converted CRLF line ends\n',
  });
});
