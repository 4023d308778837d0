check 'size::parse throws size.invalid'
run_code 'source std.sh
import ./size error
error::try size::parse lots || error::caught type'
expect_output size.invalid

check 'main.sh skips a bad size, and stops at any other error (here, a broken disk at 13K)'
echo '
eval "real_$(declare -f size::parse)"
size::parse() {
  [[ $1 != 13K ]] || error::throw disk.broken "the disk is broken"
  real_size::parse "$1"
}' >>size.sh
run bash main.sh 2K lots 1M 13K 5K
expect_output 2048 1048576
expect_in_errors 'skipped: not a size: lots'
expect_failure
