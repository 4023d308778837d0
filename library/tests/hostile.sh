# Values and names for property tests. The generator is seeded, and gives the same values on every bash.

# Any of these that is run as code creates the file `pwned`.
HOSTILE_VALUES=(
  '' ' ' '  two  words ' $'\n' $'line\nbreak\n\n' $'\t\r' '*' '?' '[a-z]' '@(a|b)' '{a,b}' '~' '@' '#' '!' ']'
  "'" '"' "\\" "\\\\" '\n' '\x41' '\c' '%s%n' '&' '\&' '\1' -v -n -e -- - '=' '[0]=x' 0 08 -1 A a
  '$(>pwned)' '`>pwned`' '${x:=$(>pwned)}' 'x[$(>pwned)]' "'; >pwned; '" '"; >pwned; "' ') ; >pwned ; (' ']=1; >pwned; x['
  'é' '日本語' '🙂' $'\001' $'\177' $'a\001\177\001b'
)

TEMPTING_NAMES=(
  name array result ref i j k n v x key keys value values item items index out output list map text string tmp
  count length from to source target args status line separator pattern __ref _std_name __std __STD_OUT std REPLY
)

random_state=$STD_TEST_SEED

# random_below NAME LIMIT
random_below() {
  random_state=$(((random_state * 1103515245 + 12345) % 2147483648))
  printf -v "$1" %d "$((random_state / 65536 % $2))"
}

# random_value NAME: one to three hostile values, run together.
random_value() {
  local random_parts random_pick random_text=''
  random_below random_parts 3
  for (( ; random_parts >= 0; random_parts--)); do
    random_below random_pick "${#HOSTILE_VALUES[@]}"
    random_text+=${HOSTILE_VALUES[random_pick]}
  done
  eval "$1=\$random_text"
}

assert_nothing_ran() {
  [[ ! -e pwned ]] || test::fail 'a value was run as code'
}

# assert_no_fork COMMAND...: bash runs the CHLD trap for each child that ends, once job control is on.
assert_no_fork() {
  local forks=0
  set -m
  trap 'forks=$((forks + 1))' CHLD
  "$@"
  trap - CHLD
  set +m
  test::equal 0 "$forks" "forks in $1"
}
