import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPasteProblems, firstOfEachKind, fixPasteProblems } from './paste.ts';
import { mayHavePasteProblems } from './sniff.ts';

test.each([
  ['echo “a b” ‘c d’', `echo "a b" 'c d'`],
  ['name=”Ada”; echo „$name“', 'name="Ada"; echo "$name"'],
  ['echo “it’s here”', 'echo "it’s here"'],
  ['echo ‘it’s here’', "echo 'it’s here'"],
  ['cut -d’x’ -f1', "cut -d'x' -f1"],
  ['echo "half”', 'echo "half"'],
  ['echo "$(basename “$f”)"', 'echo "$(basename "$f")"'],
  ['if\u00a0true; then\n\u00a0\u00a0ls\u200b\nfi', 'if true; then\n  ls\nfi'],
  ['ls –la —all –color', 'ls -la --all --color'],
  ['$ cd /tmp\n$ ls\n', 'cd /tmp\nls\n'],
  ['ada@box:~/src$ ls\n', 'ls\n'],
  ["$ cat x\ncat: can't open\n\n$ echo “a”\na\n", `cat x\n# cat: can't open\n\necho "a"\n# a\n`],
  ['$ echo a \\\n  b |\n  cat\na b', 'echo a \\\n  b |\n  cat\n# a b'],
  ['$ for i in 1; do\n> echo $i\n> done\n1', 'for i in 1; do\necho $i\ndone\n# 1'],
  ['$ for i in 1\n> do echo $i; done\n1', 'for i in 1\ndo echo $i; done\n# 1'],
  ['$ f() {\n  ls\n}\n$ f\nout', 'f() {\n  ls\n}\nf\n# out'],
  ['$ cat <<EOF\n> “a”\n> EOF\n“a”', 'cat <<EOF\n“a”\nEOF\n# “a”'],
  ['ls\n$ pwd\nls', 'ls\npwd\nls'],
  ['echo $((1 << bits)) <<< x\necho “a”', 'echo $((1 << bits)) <<< x\necho "a"'],
  [
    'find . –maxdepth 1 –iname x –exec ls –all {} + –print',
    'find . -maxdepth 1 -iname x -exec ls --all {} + -print',
  ],
  ['ls –ltrah; head –3 f | cut –d: –f1 && kill –9 1', 'ls -ltrah; head -3 f | cut -d: -f1 && kill -9 1'],
  ['sudo –u ada tar –xzvf a –strip–components=1', 'sudo -u ada tar -xzvf a --strip-components=1'],
  ['docker run –rm –it \\\n  –name x', 'docker run --rm -it \\\n  --name x'],
  ['java –version; x=$(git –version) `ls –inode`', 'java -version; x=$(git --version) `ls --inode`'],
  ['xargs –0 rm –rf; ls ––all -–all; apt–get –y; cd –', 'xargs -0 rm -rf; ls --all --all; apt-get -y; cd -'],
  ['[[ –f a && $n –gt 1 ]]; echo –n a – b', '[[ -f a && $n -gt 1 ]]; echo -n a – b'],
  [
    'echo $((5 – 3)) "$((n–1))" "${a:–b}"; ((i–)); n=–1',
    'echo $((5 - 3)) "$((n-1))" "${a:-b}"; ((i--)); n=-1',
  ],
  [
    'let y=x–1; echo ${s: –1} "${a[${#a[@]}–1]}" ${m[a–b]}',
    'let y=x-1; echo ${s: -1} "${a[${#a[@]}-1]}" ${m[a–b]}',
  ],
  ['count=”5″ n=’1′', `count="5" n='1'`],
  ['awk ‘{print “x – y”, $1 – 1}’', `awk '{print "x – y", $1 - 1}'`],
  ["awk '{print “x”}'", `awk '{print "x"}'`],
  ['db “select\u00a0‘a’, \\”b\\””', `db "select 'a', \\"b\\""`],
  ['[user@box ~]$ ls\n[root@box tmp]# id\n', 'ls\nid\n'],
  ['(venv) root@box:/# a\nada@mac ~ % b\nmac:src ada$ c\nbash-3.2$ d\n~/src $ e', 'a\nb\nc\nd\ne'],
])('fixes %j', (pasted, fixed) => {
  expect(fixPasteProblems(pasted)).toBe(fixed);
});

test.each([
  'echo "she said “hi”, it’s\u00a0fine – really"',
  "echo '“a”' $'it\\'s “b”'",
  "ls # “quoted”, don't\n# $ ls",
  'cat <<-"END"\n\t$ ls “a”\n\tEND\n',
  'usage="\n$ tool --help\n"',
  'echo it’s ${#a} $# \\“',
  '> file\n$cmd arg',
  'echo 5′10″ a – b –c 1–2; touch a–b',
  `awk '/–|x/ {print "“a” – b"}'`,
])('leaves %j alone', (script) => {
  expect(findPasteProblems(script)).toEqual([]);
});

test.each([
  ['./tool –verbose –x', './tool –verbose -x', 'doubtful-dash'],
  ['git checkout – f', 'git checkout – f', 'doubtful-dash'],
  ['ssh box “ls –l” ‘a’', "ssh box “ls –l” 'a'", 'doubtful-quote'],
  ['echo “a”\necho “5″ disk”', 'echo "a"\necho “5″ disk”', 'doubtful-quote'],
])('keeps the warning for what is not certain in %j', (pasted, fixed, kind) => {
  expect(fixPasteProblems(pasted)).toBe(fixed);
  expect(firstOfEachKind(findPasteProblems(fixed))).toMatchObject([{ kind, replacement: undefined }]);
});

test('each kind is reported at its first line', () => {
  const problems = findPasteProblems('cat <<E\nx\nE\necho “a”\necho “b”\u00a0c');
  expect(firstOfEachKind(problems).map(({ line, message }) => `${line} ${message.split(',')[0]}`)).toEqual([
    '4 a curly quote',
    '5 a no-break space',
  ]);
});

test('whatever the text, problems are in order, on the line they name, and never missed by the quick look', () => {
  const pieces = [...'“”‘’"\'\\\n\n ()#\u00a0–a', '$ ', '> ', '$(', '<<E', 'E', 'do'];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' })
    .map((all) => all.join(''));
  const sound = fc.property(texts, (text) => {
    let reached = 0;
    for (const { start, end, line } of findPasteProblems(text)) {
      expect(start).toBeGreaterThanOrEqual(reached);
      expect(text.slice(0, start).split('\n')).toHaveLength(line);
      expect(mayHavePasteProblems(text)).toBe(true);
      reached = end;
    }
    expect(fixPasteProblems(text).split('\n')).toHaveLength(text.split('\n').length);
  });
  fc.assert(sound, { seed: 5, numRuns: 2000 });
});
