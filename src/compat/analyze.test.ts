import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BEHAVIOURS } from './behaviours/index.ts';
import { FEATURES } from './features/index.ts';
import { BEHAVIOUR_PROBES, UNOBSERVABLE_BEHAVIOURS } from './fixtures/behaviour-probes.ts';
import { FEATURE_PROBES, UNOBSERVABLE } from './fixtures/probes.ts';
import { analyze } from './index.ts';
import { Lines } from './lines.ts';

const features = [...FEATURE_PROBES, ...UNOBSERVABLE];
const behaviours = [...BEHAVIOUR_PROBES, ...UNOBSERVABLE_BEHAVIOURS];
const ids = (items) => items.map(({ id }) => id);
const ofKind = (script, wanted) => analyze(script).findings.filter(({ kind }) => kind === wanted);

/** The text under each finding. */
function marked(script) {
  const lines = new Lines(script);
  return analyze(script).findings.map(({ line, column, endLine, endColumn }) =>
    script.slice(lines.startOf(line) + column - 1, lines.startOf(endLine) + endColumn - 1),
  );
}

describe('the catalogue', () => {
  test('has a script for each entry', () => {
    expect(ids(features).sort()).toEqual(ids(FEATURES).sort());
    expect(ids(behaviours).sort()).toEqual(ids(BEHAVIOURS).sort());
  });

  test.each(features)('finds $id', ({ id, script }) => {
    const { version } = FEATURES.find((feature) => feature.id === id);
    expect(analyze(script).minimumVersion).toBe(version);
    expect(ids(ofKind(script, 'feature'))).toContain(id);
    expect(ofKind(script, 'error')).toEqual([]);
  });

  test.each(behaviours)('notes $id without raising the minimum', ({ id, script }) => {
    const { version } = BEHAVIOURS.find((behaviour) => behaviour.id === id);
    expect(ids(ofKind(script, 'behaviour'))).toContain(id);
    expect(analyze(script).minimumVersion < version).toBe(true);
  });

  test.each([
    ['a function', (code) => `outer() {\n${code}\n}`],
    ['nested substitutions', (code) => `x="a \${y:-$(cat <(\n${code}\n))}"`],
    ['a here-document', (code) => `cat <<END\n$(\n${code}\n)\nEND`],
    ['backticks', (code) => `x=\`${code.replaceAll('\\', '\\\\')}\``],
    ['a string for eval', (code) => `eval '${code.replaceAll("'", "'\\''")}'`],
    ['arithmetic', (code) => `((1 + $(\n${code}\n)))`],
  ])('is found in %s', (_, wrap) => {
    const missed = features.filter(({ id, script }) => !ids(analyze(wrap(script)).findings).includes(id));
    expect(missed).toEqual([]);
  });

  test.each([
    ['a comment', (code) => code.replace(/^/gm, ': # ')],
    ['single quotes', (code) => `echo '${code.replaceAll("'", "'\\''")}'`],
    ['double quotes', (code) => `echo "${code.replace(/[$"\\]/g, '\\$&')}"`],
    ['a quoted here-document', (code) => `cat <<'END'\n${code}\nEND`],
  ])('is not found in %s', (_, wrap) => {
    expect([...features, ...behaviours].flatMap(({ script }) => analyze(wrap(script)).findings)).toEqual([]);
  });
});

const SPELLINGS = {
  '4.0': [
    'typeset -rA m',
    'x="$(cat <<E\n1) a\nE\n)"',
    'x="$(a # it\'s\n)"',
    'x=$(echo ${a:-)})',
    'cat <<E\n$(case a in a) ;; esac)\nE',
    'a | { . /dev/stdin; }',
    'mkfifo p; . ./p',
    'for o in nullglob globstar; do shopt -s $o; done',
    'local -r -A m',
    'declare "-A" m',
    "\\declare -'A' m",
    'builtin declare -A m',
    'command -p mapfile',
    'x=1 command -- readarray',
    'eval declare -A "$name"',
    'declare +l s',
    'read -rt0.5',
    'read -p "-N" -t .1',
    'shopt -qs nullglob globstar',
    'ulimit -n 10 -T 5',
    'echo a{b,{a..z..2}}',
    'a=({01..10})',
    ': "${a[@],}" ${1^}',
    'echo ${s~~}',
    'echo $((BASHPID + 1))',
    'echo ${a[BASHPID]}',
    'let x=BASHPID',
    '[[ BASHPID -eq 1 ]]',
    'mapfile() { builtin mapfile "$@"; }',
    'declare -A m; echo ${m[-1]}; m[-1]=x',
    'declare -A m=([k]=v ["a b"]=c)',
    'f() { local -A m; }; g() { local m=(a b); }',
    'declare -A m; f() { local -a m; m=(a b); }',
    'mapfile -C -d a',
    'shopt -s globstar || exit',
    'shopt -s globstar 2>/dev/null || exit',
  ],
  4.1: [
    'shopt -s extglob; [[ a == @(a|b) ]]',
    'read -rN1',
    'printf -v"a[$i]" x',
    'while read; do :; done {fd}<f',
    'export "BASH_XTRACEFD=3"',
  ],
  4.2: [
    'declare -Ag m',
    'i=-1; echo ${a[i]}',
    'n=-2; echo ${s:0:$n}',
    '[ -v x ]',
    'test ! -v x',
    '[ a = b -o -v x ]',
    '[[ ! ( -v $1 ) ]]',
    'echo $((a[-1]))',
    'echo ${a[ -$n ]}',
    'echo ${s::-1}',
    'echo ${s:1:(-2)}',
    'echo ${s:0:$((-1))}',
    "printf '%-9(%F)T' -1",
    'printf "%($format)T" "$@"',
    "printf '\\u00e9'",
    "printf '%s %b' a '\\u00e9'",
    "echo -ne '\\U0001F600'",
    'FUNCNEST=9 f',
  ],
  4.3: [
    'local -rn r=$1',
    'typeset +n r',
    "unset 'a[-1]'",
    'unset "a[-$n]"',
    '((a[-1]++))',
    'a[-1]+=x',
    "read 'a[-1]'",
    'a=([-1]=x)',
    '[[ -v m[$k] ]]',
    "printf -v t '%s %(%F)T' a",
    'wait -n',
  ],
  4.4: ["readarray -td '' a", 'mapfile -t -d, a', 'echo "${@@Q}" ${!r@a}', 'BASH_COMPAT=44'],
  5.1: [
    'declare -A m; f() { m+=(k v); }',
    'f() { declare -gA m; }; m=(k v)',
    'wait -np id',
    'PROMPT_COMMAND[1]=x',
  ],
  5.3: ['. -p lib file', 'x=${\n  date\n}'],
};

test.each(
  Object.entries(SPELLINGS).flatMap(([version, scripts]) => scripts.map((script) => [script, version])),
)('%j needs %s', (script, version) => expect(analyze(script).minimumVersion).toBe(version));

test.each([
  '',
  'echo mapfile coproc declare -A',
  'command -v mapfile',
  'type -t readarray',
  'mapfile=1; ./mapfile',
  'sudo mapfile',
  'mapfile() { :; }; mapfile -d x',
  'read() { :; }; read -N 1',
  'declare -a a; declare -- -A',
  'declare x -A',
  'export -n x',
  'unset -v n',
  'read -p -N x',
  'read -d N -n 1',
  'read -rp"Name"',
  'read -t 10 -a i',
  'declare "-$flags" x',
  'echo --help; git --help',
  'kill -stop 1; kill -sigterm 1; kill -s TERM 1',
  'shopt -s extglob\n[[ a == @(a|b) ]]',
  "x=$(cat <<E\nit's Bob's (a)\nE\n)",
  'x=$(a # it\'s\n) y="$(a # b )\n)" z=`case a in a) ;; esac`',
  "x=$(echo \\) \")\" ')' $'\\'' ${#a} $((16#f)))",
  'x="$(echo "{a,b}")"; echo "$(echo \'{a,b}\')" "$(echo "${a},{$b}")" $(echo "{a,b}")',
  'cat <(awk \'{print $1,$2}\') <(echo "{a,b}" ${a:-b,c}) <( { a, b; })',
  'echo "${a:-$({ b; })}" ${a:-$(echo ${b})}',
  '. ./lib; . /dev/stdin <<<a; a | . ./lib',
  'echo $(($(wc -l <"$f") + ${a:-"1"} + b["$i"])) ${s:0:${#a["$i"]}}; (("$n"))',
  'echo ${s//\\//-} ${s/"$dir"/-} ${s/a/"/"} ${s//}',
  'function f { :; }; function g() (:); h() ((1))',
  'declare -a a; a=({1..3}); declare -f f; declare -pf',
  'i=-1; i=2; echo ${a[i]}; n=$1; echo ${s:0:n}',
  'local GLOBSORT=name; : ${FUNCNEST:=9}',
  '[[ a =~ b+(c) ]]',
  'shopt -s inherit_errexit 2>/dev/null || true',
  'if shopt -s globstar &>/dev/null; then :; fi',
  'echo **/f',
  'echo {1..10} {0..5} {a,b} "{1..9..2}" \\{01..3} {$a..9..2}',
  'x={1..9..2}; [[ a == {01..3} ]]; cat <<<{01..3}',
  'echo ${a[@]: -1} ${s: -2:1} ${s:-1} ${s:0:n-1} ${a[n-1]} ${a[-1+n]} ${a[${#a[@]}-1]}',
  'echo ${s:-a,b^} ${s#^} ${s//,/^}',
  'echo ${!BASH@} ${a[@]} ${s:-me@Q}',
  'echo $((a ^ b, c))',
  'a &> f; a >> f 2>&1; a | b & c',
  'echo {fd} >f',
  '[ "$1" = -v ] || [ -v = "$1" ] || [ -v ] || [ -n -v ] || [[ $1 == -v ]]',
  'grep -v x; ls -R',
  "printf '%%(a)T %%Q %s' '%(%F)T'",
  "printf '\\\\u00e9 %s' '\\u00e9'",
  "echo '\\u00e9'",
  "PS1=$'\\u@\\h'",
  'date +%Q',
  'echo ${EPOCHSECONDS:-$(date +%s)} ${BASHPID-$$}',
  'EPOCHSECONDS=$(date +%s); echo $EPOCHSECONDS',
  'echo EPOCHSECONDS $MY_SRANDOM',
  'echo $FUNCNEST; unset GLOBSORT; local GLOBSORT=',
  'PROMPT_COMMAND=ls; HISTSIZE=9; RANDOM=$$; SECONDS=0',
  'a & cat <(b); wait $!',
  'umask 0022; umask u=rwx,go-w',
  '! time a; time -p a',
  'constructor; toString -A; echo $constructor ${s@x}',
])('%j works on 3.2', (script) => expect(ofKind(script, 'feature')).toEqual([]));

test.each([
  '((i++))',
  'set -e; ((i++)) || true; if ((i)); then :; fi; while [[ a ]]; do :; done; ((++i)); ! ((i))',
  'set -e; f() { [[ a ]]; }',
  'a=(); echo "${a[@]}"',
  'set -u; a=(x); echo "${a[@]}"',
  'set -u; a=(); echo ${#a[@]} ${a[@]+"${a[@]}"}',
  'x=${s/a/"$b"}${s/a/\\&}${s/a/b}',
  'shopt -u patsub_replacement 2>/dev/null || :; x=${s/a/$b}',
  'x=$(case a in (a) ;; esac)',
  'declare -p a >/dev/null 2>&1',
  'f() { for i; do break; done; }',
  'f() { local v=; echo ${v+x}; }',
  "grep '.*' a.*",
  'set -e; i=1; ((i++)); [[ $i == "$i" ]] || :; (cd /; echo a); a',
  'set -e; f() { ((i++)); a; }; f || b',
  'set -e; command ls; command -v a || b; a | while read; do b; done; { a; } <"$1"',
  'set -u; a=(); a+=(x); echo "${a[@]}"',
  'set -u; a=(); if ((${#a[@]})); then echo "${a[@]}"; fi',
  'set -u; n=0; ((n++)); echo "$@" ${HOME#/} ${1:-a}; : ${s:=a} ${s#a}',
  'f() { local -a a; a+=(x); local v; v=1; echo ${!1} ${!a[@]}; }',
  'b=c; echo "${s/a/$b}" "${s/a/\\"}" "${s/a/\\\\}"',
  'read a b <<<$line; s=word; cat <<<$s; cat <<<"$line"',
  'IFS=: read a; old=$IFS; IFS=,; IFS=$old; f "${a[@]:1}" $a:b; s=${a[*]}',
  "printf '%d %x %.1f %q %c' 0x1f 10 1.5 'a b' c",
  's=a; declare -p s; declare -f f',
  'a=x b=y; [[ $a < $b ]]',
  'shopt | grep extglob; shopt -q extglob; kill -l 9; type a; help nothing',
  "trap 'echo $LINENO' ERR; (trap a EXIT) | b; s=$(trap -p)",
  'read -t 1 a || b; exit $?; cd -P "$1"; echo $((${1#-} + 10#$2 / n))',
])('%j gets no note', (script) => expect(ofKind(script, 'behaviour')).toEqual([]));

test('marks the construct itself', () => {
  const script =
    'echo é😀 |& cat 2&>>f\ncase a in a) ;;& esac\n\tlocal -rn r\na[-1]=x\nx=`echo \\`mapfile\\``';
  expect(marked(script)).toEqual(['|&', '&>>', ';;&', '-rn', 'a[-1]', '`echo \\`mapfile\\``']);
});

test('says what is needed, and the portable way', () => {
  expect(analyze('\n  a |& b').findings).toEqual([
    {
      kind: 'feature',
      id: 'pipe-stderr',
      version: '4.0',
      line: 2,
      column: 5,
      endLine: 2,
      endColumn: 7,
      message: '`|&` needs bash 4.0.',
      suggestion: 'Write `2>&1 |`.',
    },
  ]);
});

describe('syntax', () => {
  test.each([
    ['a\nif b; then\n  c\n', 'if', 'Expected `fi` to close `if`.'],
    ['f() {\n  a\n', '{', 'Expected `}` to close brace group.'],
    ['echo "a\nb', '"a', 'Unterminated double quote.'],
    ['a\ndone', 'done', 'Unexpected token `done`.'],
    ['a &&\n', '&&', 'Expected command after `&&`.'],
    ['x=$(a; fi)', 'fi)', 'Unexpected token `fi`.'],
  ])('error in %j', (script, place, message) => {
    expect(analyze(script).findings).toMatchObject([{ kind: 'error', message }]);
    expect(marked(script)).toEqual([place]);
  });

  test.each(['echo ${a b}', 'echo ${}', 'echo ${a@Z}', 'cat <<END\na\n END', 'echo `fi`'])(
    'warning in %j',
    (script) => {
      expect(analyze(script).findings).toMatchObject([{ kind: 'warning' }]);
    },
  );

  test.each([
    ['case 1 in +([0-9])) ;; esac', ['error']],
    ['shopt -s extglob; rm !(a)', ['error']],
    ['#!/bin/bash\nf() {\n  shopt -s extglob\n  rm !(a)\n}', ['error']],
    ['. ./options\nrm !(a)', ['warning']],
    ['f() { rm !(a); }', ['warning']],
    ['shopt -s extglob\nf() { rm !(a); }', []],
    ['#!/bin/bash -O extglob\nrm !(a)', []],
    ["shopt -s extglob; eval 'rm !(a)'", []],
    ['!(false); [[ !(a) ]]; echo ${s##+(0)}', []],
  ])('an extended pattern in %j gives %j', (script, kinds) => {
    expect(analyze(script).findings.map(({ kind }) => kind)).toEqual(kinds);
  });

  test('an error that an alias may explain is a warning', () => {
    const { findings } = analyze('shopt -s expand_aliases\nalias begin={\nbegin a; }');
    expect(findings).toMatchObject([{ kind: 'warning' }]);
  });

  test('special parameters are no bad substitution', () => {
    expect(
      analyze(
        'echo ${#} ${!} ${##} ${#-} ${!#} ${#@} ${$} ${-} ${?} ${10} ${!a[@]} ${!a*} ${#*} ${_} ${!:-0}',
      ).findings,
    ).toEqual([]);
  });

  test('data after the last exit is not code', () => {
    expect(analyze('mapfile\nexit 0\n\x1f)\0 "${a@Q} fi')).toMatchObject({
      minimumVersion: '4.0',
      findings: [{ line: 1 }],
    });
  });
});

describe('any text', () => {
  test('gets findings that lie inside it', () => {
    const pieces = features.flatMap(({ script }) => script.split(/(?<=\W)/));
    const soup = fc.array(
      fc.constantFrom(...new Set(pieces), '\n', '`', '\\', '<<', '# bashlab: guarded 4\n'),
      { maxLength: 30 },
    );
    const property = fc.property(soup, (parts) => {
      const script = parts.join('');
      const lines = script.split('\n');
      for (const { line, column, endLine, endColumn } of analyze(script).findings) {
        expect(column).toBeGreaterThan(0);
        expect(endLine).toBeGreaterThanOrEqual(line);
        expect(endColumn).toBeLessThanOrEqual(lines[endLine - 1].length + 1);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test.each([
    ['lines', `${'echo "$a"\n'.repeat(20_000)}mapfile`],
    ['terms', `mapfile; ((${'1+'.repeat(20_000)}1)) && a`],
    ['levels', `mapfile\n${'if a; then\n'.repeat(20_000)}`],
  ])('of 20,000 %s is read', (_, script) => expect(analyze(script).minimumVersion).toBe('4.0'));
});
