check 'size.sh defines size::format, and does nothing else'
run_code 'source ./size.sh; size::format 3072'
expect_output 3K

check 'main.sh prints the three sizes'
run bash main.sh
expect_output 512B 2K 4M

check 'main.sh follows when the library changes'
echo 'size::format() { echo "$1 bytes"; }' >size.sh
run bash main.sh
expect_output '512 bytes' '2048 bytes' '5000000 bytes'
