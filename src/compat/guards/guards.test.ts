import { expect, test } from 'vitest';
import { analyze } from '../index.ts';

const GUARD = '# bashlab: guarded 4.3';

test.each([
  [`${GUARD}\nlocal -n r`, '3.2'],
  [`${GUARD} -- chosen at load\n# shellcheck disable=SC2034\n\nf() {\n  local -n r\n  mapfile\n}`, '3.2'],
  [`if ((new)); then ${GUARD}\n  local -n r\nfi`, '3.2'],
  [`case $a in\n${GUARD}\n  b) wait -n ;;\n  c) mapfile ;;\nesac`, '4.0'],
  [`x=$(\n${GUARD}\nwait -n\n)`, '3.2'],
  [`${GUARD}\nlocal -n r\nmapfile`, '4.0'],
  [`${GUARD}\necho "\${r@Q}"`, '4.4'],
  [`${GUARD}\n[[ -v a ]]`, '4.2'],
  [`${GUARD}\n[ -v a ]`, '3.2'],
  [`${GUARD}\na |& b`, '4.0'],
  [`echo "\n${GUARD}\n"; wait -n`, '4.3'],
  [`cat <<'E'\n${GUARD}\nE\nwait -n`, '4.3'],
  [`wait -n; echo ' ${GUARD} '`, '4.3'],
  [`f() {\n  a\n  ${GUARD}\n}\nwait -n`, '4.3'],
])('with a comment, %j needs %s', (script, version) => {
  expect(analyze(script).minimumVersion).toBe(version);
});

test.each([
  ['if ((BASH_VERSINFO[0] >= 4)); then mapfile; fi', '3.2'],
  ['if ((BASH_VERSINFO[0] >= 4)); then wait -n; fi', '4.3'],
  ['if ((BASH_VERSINFO[0] >= 4)); then a; else mapfile; fi', '4.0'],
  ['if ((BASH_VERSINFO[0] >= 4)); then a; fi; mapfile', '4.0'],
  ['if ((BASH_VERSINFO >= 4 || force)); then mapfile; fi', '4.0'],
  ['if a && ((BASH_VERSINFO >= 4)); then mapfile; fi', '3.2'],
  [
    'if ((BASH_VERSINFO[0] > 4 || (BASH_VERSINFO[0] == 4 && BASH_VERSINFO[1] >= 3))); then wait -n; fi',
    '3.2',
  ],
  ['if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then wait -n; fi', '4.3'],
  ['if [[ ${BASH_VERSINFO[0]}${BASH_VERSINFO[1]} -ge 43 ]]; then wait -n; fi', '3.2'],
  ['if [ "${BASH_VERSINFO[0]:-0}" -lt 4 ]; then a; elif b; then mapfile; else declare -A m; fi', '3.2'],
  ['if ! [ "${BASH_VERSION%%.*}" -ge 4 ]; then a; else mapfile; fi', '3.2'],
  ['((BASH_VERSINFO[0] >= 4)) && shopt -s globstar', '3.2'],
  ['((BASH_VERSINFO[0] < 4)) || shopt -s globstar', '3.2'],
  ['((BASH_VERSINFO[0] >= 4)) && a || mapfile', '4.0'],
  ['((BASH_VERSINFO[0] >= 4)) || exit 1; mapfile', '4.0'],
  ['if ((BASH_VERSINFO[0] >= 4)); then mapfile; else echo too old; exit 1; fi', '4.0'],
  ['if ((BASH_VERSINFO[0] < 4)); then exit 1; else mapfile; fi', '4.0'],
  ['if [[ -n ${EPOCHREALTIME-} ]]; then echo $EPOCHREALTIME; fi', '3.2'],
  ['if type mapfile >/dev/null; then mapfile; fi', '3.2'],
  ['if ((BASH_VERSINFO[0] >= 5)); then [[ -v a ]]; fi', '4.2'],
])('with a test, %j needs %s', (script, version) => {
  expect(analyze(script).minimumVersion).toBe(version);
});

test('a guard with no version is reported, and hides nothing', () => {
  expect(analyze('# bashlab: guarded 4.9\nwait -n')).toMatchObject({
    minimumVersion: '4.3',
    findings: [
      { kind: 'warning', line: 1 },
      { kind: 'feature', line: 2 },
    ],
  });
});
