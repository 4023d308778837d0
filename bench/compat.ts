// Does the analysis take time in proportion to the script? Ten times the lines should cost ten times as much.
import { analyze } from '../src/compat/index.ts';

const SMALL = 2000;
const LARGE = 20_000;
const ROUNDS = 3;

const ORDINARY = `# Counts the words in a file.
count_NUMBER() {
  local file=$1 word total=0
  local -A seen
  while read -r word; do
    seen[\${word,,}]=$((total += 1))
  done < <(tr -s ' ' '\\n' <"$file")
  printf '%s: %d\\n' "\${file##*/}" "\${#seen[@]}"
}
`;

const repeat = (text: string, lines: number) =>
  Array.from({ length: lines / (text.split('\n').length - 1) }, (_, index) =>
    text.replaceAll('NUMBER', `${index}`),
  ).join('');

const SHAPES: Record<string, (lines: number) => string> = {
  'ordinary functions': (lines) => repeat(ORDINARY, lines),
  'a finding on each line': (lines) => repeat('mapfile -d "" list_NUMBER |& echo "${s@Q}"\n', lines),
  'guards and version tests': (lines) =>
    repeat('# bashlab: guarded 4.3\n((BASH_VERSINFO[0] > 3)) && wait -n\n', lines),
  'one long `if`': (lines) => `if ((BASH_VERSINFO)); then a\n${repeat('elif b; then mapfile\n', lines)}fi`,
  'one long pipeline': (lines) => `${repeat('grep NUMBER |&\n', lines)}cat`,
  'one long here-document': (lines) => `cat <<END\n${repeat('${name^} $(date)\n', lines)}END`,
  'for macOS, tools and guards': (lines) =>
    repeat('f_NUMBER() { is_mac && sed -i 1d f; }\nstat -c %s f || tac f\n', lines),
  'for macOS, one long list': (lines) => `${repeat('tac NUMBER &&\n', lines)}cat`,
  'notes that follow values': (lines) =>
    `set -eu; trap : ERR\n${repeat('IFS=:; v=$v$1; echo "${v/a/$v}" "${a[@]}" | read -t 1 <<<$v; ((i++))\n', lines)}`,
  'fallbacks and flags': (lines) =>
    repeat(
      'if mapfile 2>/dev/null; then new_NUMBER=1; fi\n((new_NUMBER)) && s=$(case a in a) ;; esac)\n',
      lines,
    ),
  'a syntax error on each line': (lines) => repeat('echo a; done\n', lines),
};

/** Processor time, which other work on the machine disturbs less than it does the clock. */
function cpuMs(script: string, runs: number, system?: 'macos'): number {
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run++) analyze(script, undefined, system);
  return process.cpuUsage(start).user / 1000 / runs;
}

console.log('| Script | 2,000 lines | 20,000 lines | Ratio |\n|---|--:|--:|--:|');
for (const [name, make] of Object.entries(SHAPES)) {
  const system = name.startsWith('for macOS') ? 'macos' : undefined;
  cpuMs(make(SMALL), ROUNDS, system); // Warms the JIT.
  const small = cpuMs(make(SMALL), ROUNDS * (LARGE / SMALL), system);
  const large = cpuMs(make(LARGE), ROUNDS, system);
  console.log(
    `| ${name} | ${small.toFixed(0)} ms | ${large.toFixed(0)} ms | ${(large / small).toFixed(1)} |`,
  );
}
