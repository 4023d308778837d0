check 'adds every value and runs none'
run_code "source ./lib.sh
notes=([3]=first)
append notes '\$(echo ran)' \"it's\" '\"' '*'
printf '<%s>\n' \"\${!notes[*]}\" \"\${notes[@]}\""
expect_output '<3 4 5 6 7>' '<first>' '<$(echo ran)>' "<it's>" '<">' '<*>'

check 'refuses a bad name'
run_code "source ./lib.sh
append 'echo ran; x' value
echo \"status \$?\""
expect_output 'status 2'

# Watches the function run, to learn whether it uses any name that could collide.
run_code 'source ./lib.sh; probe=(); set -T; trap "compgen -v" DEBUG; append probe x'
names=$(grep '[a-z]' <<<"$output" | sort -u | grep -vx probe || true)

check 'works whatever the array is called'
for name in ${names:-name}; do
  run_code "source ./lib.sh
try() {
  local $name=(one)
  append $name two
  echo \"\${${name}[*]}\"
}
try"
  expect_output 'one two'
  expect_errors
done
