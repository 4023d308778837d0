check 'the unit is K unless it is given'
run bash main.sh 2048 4096
expect_output 2K 4K

check 'takes the option after the sizes, in its long form'
run bash main.sh 3145728 --unit=M
expect_output 3M

check 'refuses an unknown unit'
run bash main.sh -u X 2048
expect_status 2

check 'refuses a size that is not a number'
run bash main.sh 1024+1024
expect_status 2
