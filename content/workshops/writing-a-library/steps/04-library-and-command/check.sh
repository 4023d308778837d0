check 'works as a command'
run bash size.sh 2048 512
expect_output 2K 512B

check 'loads silently into a strict script that has arguments'
run_code 'set -e -- 1 2 3
source ./size.sh
size::format 4096'
expect_output 4K
