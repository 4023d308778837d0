# Values and names for property tests. The generator is seeded, and gives the same values on every bash.

# Any of these that is run as code creates the file `pwned`.
HOSTILE_VALUES=(
  '' ' ' '  two  words ' $'\n' $'line\nbreak\n\n' $'\t\r' '*' '?' '[a-z]' '@(a|b)' '{a,b}' '~' '@' '#' '!' ']'
  "'" '"' "\\" "\\\\" '\n' '\x41' '\c' '%s%n' '&' '\&' '\1' -v -n -e -- - '=' '[0]=x' 0 08 -1 A a
  '$(>pwned)' '`>pwned`' '${x:=$(>pwned)}' 'x[$(>pwned)]' "'; >pwned; '" '"; >pwned; "' ') ; >pwned ; (' ']=1; >pwned; x['
  'é' '日本語' '🙂'
)
# Bash 3.2 doubles these bytes where they are written inside an array's parentheses.
CONTROL_BYTES=$'\001\177'
HOSTILE_VALUES+=("${CONTROL_BYTES:0:1}" "${CONTROL_BYTES:1}" "a$CONTROL_BYTES${CONTROL_BYTES:0:1}b")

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

# sample NAME ARRAY: two of the array's elements for each round, and all of them from ten rounds on.
sample() {
  local sample_all sample_some=() sample_pick
  __std_values sample_all "$2"
  ((STD_TEST_ROUNDS < 10)) || sample_some=("${sample_all[@]}")
  while ((STD_TEST_ROUNDS < 10 && ${#sample_some[@]} < 2 * STD_TEST_ROUNDS)); do
    random_below sample_pick "${#sample_all[@]}"
    sample_some+=("${sample_all[sample_pick]}")
  done
  __std_values "$1" sample_some
}

# for_values COMMAND: runs `COMMAND VALUE OTHER` for a sample of hostile values, and for mixtures of them.
for_values() {
  local for_round for_sample for_value for_other
  sample for_sample HOSTILE_VALUES
  for ((for_round = 0; for_round < STD_TEST_ROUNDS; for_round++)); do
    random_value for_value
    for_sample+=("$for_value")
  done
  for for_value in "${for_sample[@]}"; do
    random_value for_other
    "$1" "$for_value" "$for_other"
  done
  assert_nothing_ran
}

# for_names COMMAND: runs `COMMAND NAME` for a sample of tempting names, as a local and as a global.
# All the other names hold a value meanwhile, which must not change.
for_names() {
  local for_sample for_name for_other
  sample for_sample TEMPTING_NAMES
  for for_other in "${TEMPTING_NAMES[@]}"; do eval "$for_other=untouched"; done
  for for_name in "${for_sample[@]}"; do
    with_local "$for_name" "$1"
    test::equal untouched "${!for_name}" "the global $for_name, behind a local"
    unset "$for_name"
    "$1" "$for_name"
    unset "$for_name"
    eval "$for_name=untouched"
  done
  for for_other in "${TEMPTING_NAMES[@]}"; do
    [ "${!for_other-}" = untouched ] || test::fail "$for_other was changed"
    unset "$for_other"
  done
}

with_local() {
  eval "local $1=()"
  "$2" "$1"
}

# gives EXPECTED FUNCTION ARGUMENT...: asserts what FUNCTION assigns with -v.
gives() {
  local gives_expected=$1 gives_function=$2 gives_actual=stale
  shift 2
  "$gives_function" -v gives_actual "$@" || test::fail "$gives_function ended with status $?" "$@"
  [ "$gives_expected" = "$gives_actual" ] || test::equal "$gives_expected" "$gives_actual" "$gives_function $*"
}

# refuses STATUS GLOB COMMAND...: test::error with no fork, so that what COMMAND left can be checked.
refuses() {
  local refuses_status=$1 refuses_glob=$2 refuses_message=''
  shift 2
  test::status "$refuses_status" refuses_run "$@"
  IFS='' read -r refuses_message <refusal || :
  test::match "$refuses_glob" "$refuses_message" "stderr of $1"
}

refuses_run() {
  "$@" 2>|refusal
}

# refuses_bad_names CODE...: each CODE is run with a bad name as $1.
refuses_bad_names() {
  local bad_names=('' 'x[$(>pwned)]' 'a;>pwned' 'a b' 1a é @ __std_out 'a[0]' $'a\n') bad_sample bad_name bad_code
  for bad_code; do
    sample bad_sample bad_names
    eval "call_with_name() { $bad_code; }"
    for bad_name in "${bad_sample[@]}"; do refuses 2 '*::*: *' call_with_name "$bad_name"; done
  done
  assert_nothing_ran
}

# refuses_empty_calls MODULE VERB...
refuses_empty_calls() {
  local empty_module=$1 empty_verb
  # Under `set -u`, early 4.0 stops at an empty "$@" by itself.
  ((__std_bash != 400)) || return 0
  shift
  for empty_verb; do refuses 2 "$empty_module::$empty_verb: expected *" "$empty_module::$empty_verb"; done
}

# Before 4.2, bash garbles 0x01 in a regular expression.
fits_a_regex() {
  ((__std_bash >= 402)) || [[ $1 != *"${CONTROL_BYTES:0:1}"* ]]
}

in_utf8() {
  ((${#ACCENT} == 1))
}
