check 'a second load changes nothing, even in a strict script'
run_code 'set -eu
source ./size.sh
size::add 2
source ./size.sh
size::add 1
echo "$size_total"'
expect_output 3072
expect_errors

check 'a child script can load it for itself'
echo 'source ./size.sh; size::add 1; echo "$size_total"' >child.sh
run_code 'source ./size.sh; bash child.sh'
expect_output 1024
