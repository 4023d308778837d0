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
  ['major=${BASH_VERSION%%.*}; ((major >= 4)) && mapfile', '3.2'],
  ['major=${BASH_VERSION%%.*}; major=$1; ((major >= 4)) && mapfile', '4.0'],
  ['v=$((BASH_VERSINFO * 10 + BASH_VERSINFO[1])); if [ "$v" -ge 42 ]; then wait -n; fi', '4.3'],
  ['new=false; if ((BASH_VERSINFO >= 4)); then new=true; fi; if $new; then mapfile; fi', '3.2'],
  ['((BASH_VERSINFO >= 4)) && new=1; [[ $new ]] && mapfile', '3.2'],
  ['((BASH_VERSINFO >= 4)) && new=1; [[ $new ]] || mapfile', '4.0'],
  ['is_new() { [[ ${BASH_VERSION:0:1} -ge 4 ]]; }; is_new && mapfile', '3.2'],
  ['case $BASH_VERSION in [1-3].*) a ;; 4.[0-2].*) mapfile ;; *) wait -n ;; esac', '3.2'],
  ['case $BASH_VERSION in 3.*) exit 1 ;; *) mapfile ;; esac', '4.0'],
  ['[[ $BASH_VERSION == 3* ]] || mapfile; [[ $BASH_VERSION =~ ^[45]\\. ]] && mapfile', '3.2'],
  ['[[ $BASH_VERSION > 4.3 ]] && wait -n', '3.2'],
  ['f() { if ((BASH_VERSINFO < 4)); then a; return; fi; mapfile; }', '3.2'],
  ['f() { ((BASH_VERSINFO < 4)) && return 0; mapfile; }; g() { wait -n; }', '4.3'],
  ['f() { if ((BASH_VERSINFO < 4)) && b; then a; return; fi; mapfile; }', '4.0'],
  ['if ((BASH_VERSINFO < 4)); then echo too old; exit; fi; mapfile', '4.0'],
  ['stop() { exit 1; }; if ((BASH_VERSINFO < 4)); then stop; else mapfile; fi', '4.0'],
  ['if declare -A m 2>/dev/null; then mapfile; else a; fi', '3.2'],
  ['if declare -A m 2>/dev/null; then wait -n; else a; fi', '4.3'],
  ['if ! declare -A m 2>/dev/null; then exit 1; fi', '4.0'],
  ['declare -A m 2>/dev/null || die', '4.0'],
  ['mapfile a || b', '4.0'],
  ['echo ${s,,} 2>/dev/null || a', '4.0'],
  ['(a; b; c; mapfile) 2>/dev/null || d', '4.0'],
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

test.each([
  "if printf '%(%F)T' 0 2>/dev/null; then exit; fi; date",
  'compopt -o filenames 2>/dev/null || compgen -f /none',
  '(: ${s,,}) 2>/dev/null && echo ${s,,}',
  "eval 'a |& b' 2>&- || c",
  'if [[ -n ${ZSH_VERSION-} ]]; then echo ${(U)s}; mapfile; fi',
])('%j has a way for every version', (script) => expect(analyze(script).findings).toEqual([]));

test.each([
  'declare -A m 2>/dev/null || true',
  'mapfile a 2>/dev/null || echo unsupported',
  'shopt -s globstar 2>/dev/null',
])('%j goes on without the feature, which is noted', (script) => {
  expect(analyze(script)).toMatchObject({
    minimumVersion: '3.2',
    findings: [{ kind: 'behaviour', version: '4.0' }],
  });
});

test('a short cut that older bash never takes is noted, and an answer that it gets wrong is not excused', () => {
  expect(analyze('f() { [[ -v m[$1] ]] && a && return 0; b; c; }').minimumVersion).toBe('4.2');
  expect(analyze('f() { [[ -v m[$1] ]] && return 0; return 1; }').minimumVersion).toBe('4.3');
});
