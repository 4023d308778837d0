import { expect, test } from 'vitest';
import { analyze, groupFindings } from './index.ts';

test.each([
  ["eval 'a |& b'", '4.0'],
  ['eval "declare -n $name=x"', '4.3'],
  ['eval "$out=\\${$in,,}"', '4.0'],
  ["trap 'wait -n' EXIT", '4.3'],
  ['trap -- "mapfile a" INT TERM', '4.0'],
  ["bash -ec 'mapfile a'", '4.0'],
  [`"$BASH" -o pipefail -c 'mapfile a'`, '4.0'],
  ["find . -exec /bin/bash -c 'echo ${1^}' _ {} ';'", '4.0'],
  ["bash <<'END'\nwait -n\nEND", '4.3'],
  ['bash -s a <<END\necho \\${1^} $x\nEND', '4.0'],
  [`eval 'eval "wait -n"'`, '4.3'],
  ["if ((BASH_VERSINFO >= 4)); then eval 'a |& b'; fi", '3.2'],
  ["ssh host bash -c 'mapfile a'", '3.2'],
  ["bash script.sh 'mapfile a' <<<mapfile", '3.2'],
  ["zsh -c 'mapfile a'", '3.2'],
  ['trap -p mapfile EXIT', '3.2'],
])('with code in quotes, %j needs %s', (script, version) => {
  expect(analyze(script).minimumVersion).toBe(version);
});

test('a finding in quotes is marked where it stands, or on the whole string if that has escapes', () => {
  expect(analyze("bash -c '\n  a |& b'").findings).toMatchObject([{ line: 2, column: 5, endColumn: 7 }]);
  expect(analyze('eval "echo \\${a^}"').findings).toMatchObject([{ column: 6, endColumn: 19 }]);
});

test('a syntax error in quotes is a warning, unless part of the code is computed', () => {
  expect(analyze("trap 'done' EXIT").findings).toMatchObject([{ kind: 'warning', column: 7 }]);
  expect(analyze('eval "if a; $rest"').findings).toEqual([]);
});

test.each([
  ['eval "$code"', ['eval']],
  ['eval "$(ssh-agent)"', ['eval']],
  ['trap "rm $file" EXIT', ['trap']],
  ['bash -c "$1"; curl url | bash', ['shell', 'shell']],
  ['source "$1"; . ~/.bashrc; . /dev/stdin', ['source', 'source', 'source']],
  ['dir=a; dir=b; . $dir/lib.sh', ['source']],
  ['dir=$dir/a; . $dir/lib.sh', ['source']],
  ['"$@"; "$dir/tool"', ['command']],
  ['eval eval eval eval eval mapfile', ['eval']],
  [`eval 'echo "$a"'; trap 'rm "$file"' EXIT; trap - INT; . /dev/null`, []],
])('in %j, %j could not be read', (script, ids) => {
  expect(analyze(script).unread.map(({ id }) => id)).toEqual(ids);
});

test.each([
  ['source ./helpers', './helpers', 'cwd'],
  [". 'my lib.sh' arg", 'my lib.sh', 'cwd'],
  ['. "$(dirname "$0")/lib.sh"', 'lib.sh', 'script'],
  ['. "${BASH_SOURCE[0]%/*}/../lib.sh"', '../lib.sh', 'script'],
  ['here=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd); lib=$here/lib; . "$lib/a"', 'lib/a', 'script'],
  ['. "$(dirname "$(dirname "$(readlink -f "$0")")")/a"', '../a', 'script'],
  ['# shellcheck source=lib/a.sh\n. "$1"', 'lib/a.sh', 'cwd'],
  ['load helper\n@test "a" {\n  :\n}', 'helper.bash', 'script'],
])('%j sources %s', (script, path, base) => {
  expect(analyze(script)).toMatchObject({ sourced: [{ path, base }], unread: [] });
});

test('a sourced file inherits the guards and options of the place that sources it', () => {
  const [{ context }] = analyze('set -e; if ((BASH_VERSINFO >= 4)); then . ./new; fi').sourced;
  expect(analyze('a |& b; ((i++))', context)).toMatchObject({
    minimumVersion: '3.2',
    findings: [{ id: 'errexit-test' }],
  });
});

test('the tests of a Bats file are read as functions', () => {
  const script = `@test "it's { fine" {\n  run a\n  mapfile b\n}\n@test short { wait -n; }\n`;
  expect(analyze(script).findings).toMatchObject([
    { id: 'builtin:mapfile', line: 3, column: 3 },
    { id: 'option:wait-n', line: 5, column: 20 },
  ]);
});

test('repeated notes are grouped, and features are not', () => {
  const { findings } = analyze('shopt -s nocasematch\nv=${v/a}\nmapfile\nv=${v/b}\nmapfile\nv=${v/c}');
  expect(groupFindings(findings)).toMatchObject([
    { finding: { id: 'replacement-nocasematch', line: 2 }, count: 3, repeats: [{ line: 4 }, { line: 6 }] },
    { finding: { line: 3 }, count: 1 },
    { finding: { line: 5 }, count: 1 },
  ]);
});
