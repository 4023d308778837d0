/** Scripts whose output must be the same in the guest as under the bash of the machine that runs the tests. */
export const FIDELITY_SCRIPTS: Record<string, string> = {
  'names and line numbers': `
    echo "$0 $LINENO $BASH_SOURCE $# $1|$2 $- $SHLVL"
    f() { echo "$FUNCNAME $BASH_LINENO"; caller; }; f
    no_such_command; cat /no/such/file; exit 3`,
  'open descriptors': `
    for fd in {0..20} 255; do if [[ -e /dev/fd/$fd ]]; then echo "$fd"; fi; done
    [[ -t 0 || -t 1 || -t 2 ]]; echo "terminal: $?"
    exec {extra}>file; echo "$extra"; exec 7>&1; echo seven >&7; echo closed >&9`,
  'process substitution both ways': String.raw`
    diff <(printf '%s\n' a b) <(printf '%s\n' a c)
    while read -r line; do echo "<$line>"; done < <(seq 2)
    echo late > >(sleep 0.3; tr a-z A-Z)`,
  'here-documents': `
    x=expanded; cat <<A; cat <<'B'
$x $((1 + 1))
A
$x
B
    wc -c <<<"$(printf '%070000d' 0)"`,
  traps: `
    trap 'echo "exit $?"' EXIT; trap 'echo "error at $LINENO"' ERR
    f() { trap 'echo returned' RETURN; false; }; f
    trap -p INT QUIT PIPE TSTP; exit 7`,
  signals: `
    trap 'echo usr1' USR1; kill -USR1 $$
    bash -c 'kill -INT $$; echo survived'; echo "$?"
    yes | head -n 1; echo "$PIPESTATUS"
    timeout 0.1 sleep 5; echo "$?"
    grep -E '^Sig(Blk|Ign)' /proc/self/status
    bash -c 'kill -TERM $$; echo survived'; echo "$?"`,
  'job control': `
    set -m; exec 2>/dev/null
    sleep 30 & kill -STOP %1; wait %1; echo "$?"; jobs -s | wc -l; kill -KILL %1
    (exit 4) & wait $!; echo "$?"`,
  coprocesses: `
    coproc { while read -r line; do echo "got $line"; done; }
    echo one >&"$((COPROC[1]))"; read -r answer <&"$COPROC"; echo "$answer"
    mkfifo pipe; echo through >pipe & cat pipe`,
  'standard streams by name': `
    read -r first </dev/stdin; echo "$first" >/dev/stdout; cat /dev/stdin >/dev/stderr
    echo full 2>&1 >/dev/full; head -c 3 /dev/zero | od -An -tx1; head -c 5 /dev/urandom | wc -c`,
  'UTF-8': `s='naïve 日本 🙂'; echo "\${#s} \${s^^} \${s:6:2}"; printf '\\u20ac\\n'; wc -m <<<"$s"; touch "$s"; echo n*`,
  'binary output': String.raw`for n in {0..255}; do printf -v o %03o "$n"; printf "\\$o"; done; printf '\0\377\r\n' >&2`,
  'time zones': String.raw`
    TZ=Asia/Kolkata date -d @86400 '+%F %T %Z'; TZ=America/New_York printf '%(%F %T %z)T\n' 1720000000`,
  'child scripts': String.raw`
    printf '#!/usr/bin/env bash\necho "$0 $1"\n' >a; printf '#!/bin/sh\necho sh\n' >b; echo 'echo bare' >c
    printf '#!/usr/bin/awk -f\nBEGIN { print 6 * 7 }\n' >d
    ./a; chmod +x a b c d; ./a one; ./b; ./c; ./d`,
  files: `
    umask; mkdir -p d/e; echo x >d/e/f; ln d/e/f hard; ln -s d/e soft; mv d g; stat -c '%a %h %F' hard g soft
    cat soft/f; t=$(mktemp); flock "$t" echo locked; rm "$t"; tar -cz g | tar -tz`,
  'text tools': String.raw`
    printf '%s\n' 'b 2' 'a 10' 'c 1' | sort -k2n | sed 's/ /=/' | grep -P '\d$' | awk -F= '{ s += $2 } END { print s }'
    printf 'a b\nccc d\n' | column -t; seq 3 | xargs -n 2 echo`,
};
