import { expect, test } from 'vitest';
import { analyze } from '../analyze.ts';

/** The ids of what fails on macOS. That of a note is in brackets. */
function found(script: string): string {
  return analyze(script, undefined, 'macos')
    .findings.filter(({ kind }) => kind !== 'behaviour')
    .map(({ kind, id }) => (kind === 'tool-note' ? `(${id})` : id).replace('macos:', ''))
    .join(' ');
}

test.each([
  ["sed -i 's/a/b/' f", 'sed-i'],
  ['sed -i -e 1d f; sed -Ei "$script" "$f"; sed -i"" 1d f', 'sed-i sed-i sed-i'],
  ['sed --in-place 1d f', 'sed--in-place'],
  ["sed 's/a/b/' -i.bak f", 'sed-order'],
  [String.raw`sed 's/a\+\s/\U&/'`, 'sed-class sed-operator sed-case'],
  [
    "sed '2a text'; sed ':a;N;ba'; sed -n '/a/{p}'; sed 0~2d; sed 2Q",
    'sed-text sed-label sed-brace sed-address sed-command',
  ],
  ['date -u -d yesterday; date +%s --date=now; date +%3N', 'date-d date--date date-format'],
  ['x=$(stat -Lc%s f)', 'stat-c'],
  ['grep x -oP f', 'grep-P'],
  ["find . -printf '%p'; find -name a; find . -perm /1", 'find-printf find-path find-perm'],
  ['tac f | /usr/bin/timeout 1 cat', 'tac timeout'],
  ['sudo -u ada env A=1 xargs -n 1 stat -c %s; find . -exec sed -i 1d {} +', 'stat-c sed-i'],
  ['head -n -1; base64 f; paste -sd,; sleep infinity', 'head-count base64-file paste-file sleep-infinity'],
  ['rm "$d" -rf; cp -u a b; mkdir --parents d', 'rm-order cp-u mkdir--parents'],
  ['readlink -m f; realpath --relative-to=. f; xargs -d, ls', 'readlink-m realpath--relative-to xargs-d'],
  ['getopt -o a -l all; touch -d "1 day ago" f; install -Dm755 a b', 'getopt-options touch-d install-D'],
  ['grep -c x /proc/cpuinfo; read -r a </proc/uptime; . /etc/os-release', '/proc /proc /etc/os-release'],
  ["bash -c 'nproc'", 'nproc'],
  [
    'chmod 755 -R d; df -hT .; mktemp aXXXX.txt; ps aux --sort=rss',
    'chmod-order df-T mktemp-template ps-long',
  ],
  ['wget url', '(wget)'],
])('finds what fails in %j', (script, ids) => expect(found(script)).toBe(ids));

test.each([
  'readlink -f a; realpath a; sha256sum a; md5sum a; truncate -s 0 a; xargs -r ls; sort -V; date -I; date +%N',
  'base64 -d -w 0; mktemp -p d; mktemp --tmpdir; sleep 1m; ls --color=auto; wc -L; sed -r 1d; env -C d ls -l',
  "sed -i '' 1d f; sed -i.bak 1d f; sed -i .bak -e 1d f; sed -i \"$suffix\" 's/a/b/' f",
  String.raw`sed -E 's/\+[\s/]/\\U/;/a/{p;}' f; sed -e :a -e 'N;ba'; sed -e '1a\' -e text; sed "$a" "$n"`,
  'grep -e -P f; grep -- -P f; grep x f -q; cut -d -c -f1; head -5; chmod -x f; tr a -b; date -v -1d',
  'find . -exec echo -printf {} +; find "$d" -name a; ls $flags -l; cp "$@" -v d; echo tac /proc/1; sed /proc/d',
  'tac() { tail -r; }; tac; alias sed=gsed; sed -i 1d f',
])('passes %j', (script) => expect(found(script)).toBe(''));

test.each([
  ['if [ "$(uname)" = Darwin ]; then tac; else nproc; fi', 'tac'],
  ['if [[ $OSTYPE != darwin* ]]; then nproc; mapfile; else tac; fi', 'tac'],
  ['case $os in Linux) nproc ;; [Dd]arwin*) tac ;; *) shuf ;; esac', 'tac'],
  ['case $(uname) in Linux) nproc ;; *) tac ;; esac', 'tac'],
  ['case $1 in start) tac ;; esac', 'tac'],
  ['uname | grep -qi linux && nproc; $IS_MAC || nproc; [ -n "$mac" ] || tac', 'tac'],
  ['apple() { [[ $(uname) == Darwin ]]; }; apple || nproc; apple && tac', 'tac'],
  ['if command -v tac >/dev/null; then tac; elif [ -x "$(which shuf)" ]; then shuf; fi', ''],
  ['[ -r /proc/meminfo ] && cat /proc/meminfo; if has nproc; then nproc; fi', ''],
  ['if sed --version 2>/dev/null | grep -q GNU; then sed -i 1d f; fi', ''],
  ['if date -d @0 >/dev/null 2>&1; then date -d @1; else date -r 1; fi', ''],
  ['if stat -f %z . &>/dev/null; then :; else stat -c %s f; fi', ''],
  ['stat -c %s f 2>/dev/null || stat -f %z f; stat -f %z f || stat -c %s f; n=$(nproc || echo 2)', ''],
  ['tac f || exit 1; [ -f a ] || nproc; shuf f || true', 'tac nproc (shuf)'],
  ['stat -c %s f || date -d now', 'date-d'],
  ['if grep -qP x f; then :; fi', 'grep-P'],
  ['if command -v gsed; then gsed -i 1d f; else sed -i 1d f; fi', '(sed-i)'],
  ['f() { [[ $OSTYPE == darwin* ]] && return; nproc; }; f; tac', 'tac'],
  ['[ "$(uname)" = Linux ] || exit 1; tac', 'tac'],
  ['a() { b; }; b() { nproc; }; c() { tac; }; [ "$os" = linux ] && a', 'tac'],
  ['[[ -n ${APP_ON_LINUX-} ]] && ldd f; lock_with_flock() { flock f; }', '(flock)'],
  ['d=$(date -d @0 2>/dev/null); [ "$d" ] || d=$(date -r 0)', '(date-d)'],
  ['odd=$(sed -i 1d t || echo 1); if [ "$odd" ]; then :; else sed -i 1d f; fi', '(sed-i)'],
  ['# bashlab: not-macos\nnproc\ntac', 'tac'],
  ['PATH=/opt/gnubin:$PATH; tac', '(tac)'],
])('follows the guards in %j', (script, ids) => expect(found(script)).toBe(ids));

test('says where, and what to write instead', () => {
  expect(analyze('cp --recursive a b', undefined, 'macos').findings).toMatchObject([
    { kind: 'tool', line: 1, column: 4, endColumn: 15, suggestion: 'Use `cp -R`.' },
  ]);
});
