// What a trace holds, on each bash.
import { describe, expect, test } from 'vitest';
import { testedShells, useSandbox } from '../../../testing/guest.ts';
import { readTrace, traceRun } from '../index.ts';
import { expectSound, outline, variablesAt } from './helpers.ts';

const sandbox = useSandbox();

describe.each(testedShells)('on %s', (shell) => {
  async function trace(lines, options = {}) {
    const result = await traceRun(sandbox(), { script: lines.join('\n'), shell, ...options });
    expectSound(result);
    return result;
  }

  test('each kind of command is a step, with its line, words, status and changes', async () => {
    const result = await trace([
      `x='a b'; a=(1 $x); unset 'a[0]'`,
      'f() { local x=in; g "$@" ""; return 3; }',
      'g() { shift; x=$1; }',
      'f one two',
      'for i in $x; do :; done',
      'for ((n = 0; n < 1; n++)); do continue; done',
      'case $x in a*) ! false ;; esac',
      '[[ $x == "a c" ]] || (( n += 2 ))',
      'for i in; do :; done',
      'command true',
    ]);
    expect(outline(result)).toEqual([
      "1 x='a b' → 0 x=a b",
      '1 a=(1 $x) → 0 a[0]=1 a[1]=a a[2]=b',
      "1 unset 'a[0]' <unset><a[0]> → 0 a[0]=null",
      '4 f one two <f><one><two> → 3',
      '  2 local x=in <local><x=in> → 0 f.x=in',
      '  2 g "$@" "" <g><one><two><> → 0',
      '    3 shift <shift> → 0',
      '    3 x=$1 → 0 f.x=two',
      '  2 return 3 <return><3> → 3',
      '5 for i in $x <a><b> → null i=a',
      '5 : <:> → 0',
      '5 for i in $x → null i=b',
      '5 : <:> → 0',
      '6 ((n = 0)) → null n=0',
      '6 ((n < 1)) → null',
      '6 continue <continue> → 0',
      '6 ((n++)) → null n=1',
      '6 ((n < 1)) → null',
      '7 case $x in <a b> → null',
      '7 ! false <false> → 0',
      '8 [[ $x == "a c" ]] <a b><a c> → 1',
      '8 (( n += 2 )) → 0 n=3',
      '9 for i in → null',
      '10 command true <command><true> → 0',
    ]);
    expect(result.steps.flatMap(({ turn }) => turn ?? [])).toEqual([1, 2, 1]);
    expect(result.steps[7]?.stack).toEqual(['f', 'g']);
    const reader = readTrace(result);
    expect(reader.stateAt(7)[0]?.scopes.map(({ name, args }) => [name, args])).toEqual([
      [null, []],
      ['f', ['one', 'two']],
      ['g', ['two', '']],
    ]);
    expect(variablesAt(reader, 7)).toEqual(['x=a b (hidden)', 'a=[1]a [2]b', 'f.x=two (changed)']);
  });

  test('files, strings, traps and multi-line commands have their places', async () => {
    const script = [
      'source lib/tools.sh one; cd /tmp; tool',
      `eval 'e=1; tool'`,
      `trap 'bye=1' EXIT`,
      'v=$(',
      '  echo one',
      '  echo two',
      ')',
      'list=(',
      '  a # the first',
      '  b',
      ')',
      'source /mnt/m/m.sh',
      'exit 4',
    ];
    const files = { 'lib/tools.sh': 'given=$1\ntool() {\n  :\n}' };
    const { steps, exitCode } = await trace(script, { files, mounts: { m: { 'm.sh': '\n:' } } });
    expect(exitCode).toBe(4);
    expect(
      steps.map((s) => `${s.file}:${s.line}${s.endLine ? `-${s.endLine}` : ''} ${s.via ?? ''}`.trim()),
    ).toEqual([
      ...['main.sh:1', 'lib/tools.sh:1', 'main.sh:1', 'main.sh:1', 'lib/tools.sh:3'],
      ...['main.sh:2', 'main.sh:2 eval', 'main.sh:2 eval', 'lib/tools.sh:3'],
      ...['main.sh:3', 'main.sh:4-7', 'main.sh:5', 'main.sh:6', 'main.sh:8-11'],
      ...['main.sh:12', '/mnt/m/m.sh:2', 'main.sh:13', 'main.sh:3 trap'],
    ]);
    expect(steps.slice(-2).map(({ status, parent }) => [status, parent])).toEqual([
      [4, null],
      [0, null],
    ]);
  });

  test('subshells and child scripts are processes, and output belongs to the step that printed it', async () => {
    const result = await trace(
      [
        'export shared=1; own=2',
        '(own=3; exit 4)',
        'ls /gone',
        // Its error is kept out, since what is printed while other processes start can get another's step.
        '{ ls /missing | sort - <(echo late) | tr a-z A-Z; } 2>/dev/null',
        'printf bg & wait',
        './child; ./bare; bash -c "echo c"',
        'echo 1 | xargs bash child',
        'echo "$(echo é)"',
      ],
      { files: { child: '#!/bin/bash\necho "child$1"', bare: { content: 'echo bare', executable: true } } },
    );
    const { steps, processes, output } = result;
    const describeStep = (text) => {
      const { process, status } = steps.find((step) => step.text === text) ?? {};
      return `${processes[process ?? -1]?.kind} ${status}`;
    };
    const texts = ['exit 4', 'ls /missing', 'echo late', 'printf bg', 'echo bare', 'echo c', 'echo é'];
    expect(texts.map(describeStep)).toEqual([
      ...['subshell 4', 'pipeline 2', 'process substitution 0', 'background 0', 'script 0', 'script 0'],
      'command substitution 0',
    ]);
    expect(
      output.map(({ step, stream, text }) => [steps[step ?? -1]?.text, stream, text.slice(0, 7)]),
    ).toEqual([
      ['ls /gone', 'stderr', 'ls: can'],
      ['tr a-z A-Z', 'stdout', 'LATE\n'],
      ['printf bg', 'stdout', 'bg'],
      ['echo "child$1"', 'stdout', 'child\n'],
      ['echo bare', 'stdout', 'bare\n'],
      ['echo c', 'stdout', 'c\n'],
      ['echo "child$1"', 'stdout', 'child1\n'],
      ['echo "$(echo é)"', 'stdout', 'é\n'],
    ]);
    const reader = readTrace(result);
    const at = (text) =>
      variablesAt(
        reader,
        steps.findIndex((step) => step.text === text),
      );
    expect(at('exit 4')).toEqual(['shared=1', 'own=3']);
    expect(at('wait')).toEqual(['shared=1', 'own=2']);
    expect(at('echo "child$1"')).toEqual(['shared=1']);
  });

  test('the variables of the last step are those that bash itself lists', async () => {
    const result = await trace([
      'a=(1 2 3); a[9]=x; a+=(y); unset "a[1]"; a[0]+=0; b=("${a[@]}"); b=(q); s=text; s[2]=more',
      'read -r -a c <<<"p q r"; read -r -a c <<<"p z"; printf -v p %s printed; : "${d:=default}" $((e = 5))',
      'let f=1 f++; gone=1; unset gone; g=(1); unset g; g=(2); h=(1 2); h=(); declare -i i=2+3',
      'set -- -o v; getopts o: j; k() { local l=1 m; m=2; n=3; }; k; o=1 true; unset s; s=again',
      'if ((BASH_VERSINFO > 3)); then',
      '  declare -A t; t[a]=1; t[b]=2; t+=([c]=3); unset "t[a]"; t[b]+=0; declare -A u=([x]=1); u=([y]=2)',
      '  w() { :; }; mapfile -t -C w -c 1 v < <(seq 3)',
      'fi',
      'for NAME in {a..z}; do',
      '  eval "KEYS=(\\"\\${!$NAME[@]}\\")"',
      '  for KEY in "${KEYS[@]}"; do ELEMENT=$NAME[$KEY]; echo "$NAME $KEY ${!ELEMENT}"; done',
      'done',
    ]);
    const globals = readTrace(result).stateAt(result.steps.length - 1)[0]?.scopes[0]?.variables;
    const traced = (globals ?? [])
      .filter(({ name }) => name.length === 1)
      .flatMap(({ name, value, elements }) =>
        value === null ? elements.map((each) => `${name} ${each.index} ${each.value}`) : `${name} 0 ${value}`,
      );
    expect(traced.length).toBeGreaterThan(15);
    expect(traced.sort()).toEqual(result.stdout.trim().split('\n').sort());
  });

  test('set -e is said to end the script, or to be ignored, only where it did or was', async () => {
    const { steps } = await trace([
      'false 0; set -e',
      'f() { false 1; false 2; }',
      'if f; then :; fi; false 3 || :; ! false 4',
      'x=$(false 5; :)',
      '(false 7) | true',
      'set -o pipefail; false 6 | true',
    ]);
    expect(
      steps.flatMap(({ text, errexit, endedProcess }) =>
        errexit ? `${text} ${errexit}${endedProcess ? ' a subshell' : ''}` : [],
      ),
    ).toEqual(['false 1 ignored', 'false 5 ignored', 'false 7 ended a subshell', 'false 6 ended']);
  });

  test('only real splitting and matching is reported', async () => {
    const { steps } = await trace([
      `a=('p q' r); b=(s t); set -- 'u v' w; x='y z'`,
      'echo "${a[@]}" "$@" "$x" ${b[@]} "${a[@]:0}" none* "*"; c=$x; c=$@; c=${a[@]}; read -a c <<<"$x"',
      'echo $x ${a[@]} m*.sh',
    ]);
    expect(steps.flatMap(({ expansions }) => expansions ?? [])).toEqual([
      { kind: 'split', from: 'y z', to: ['y', 'z'] },
      { kind: 'split', from: 'p q r', to: ['p', 'q', 'r'] },
      { kind: 'glob', from: 'm*.sh', to: ['main.sh'] },
    ]);
  });
});
