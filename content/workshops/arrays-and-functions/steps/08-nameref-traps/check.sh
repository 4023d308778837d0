check 'still removes repeats'
run_code "source ./lib.sh
colours=(red 'sky blue' red '' '')
dedupe colours
declare -p colours"
expect_output 'declare -a colours=([0]="red" [1]="sky blue" [2]="")'

# Watches the function run, to learn which names it uses. Those are the ones that could collide.
run_code 'source ./lib.sh; probe=(a a); set -T; trap "compgen -v" DEBUG; dedupe probe'
names=$(grep '^[a-zA-Z]*[a-z][a-zA-Z0-9_]*$' <<<"$output" | sort -u | grep -vx probe || true)

check 'works whatever the array is called'
for name in ${names:-list}; do
  run_code "source ./lib.sh
try() {
  local $name=(fox owl fox)
  dedupe $name
  echo \"\${${name}[*]}\"
}
try"
  expect_output 'fox owl'
  expect_errors
done
