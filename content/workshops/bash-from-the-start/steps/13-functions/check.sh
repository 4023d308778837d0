check 'numbers the lines in order'
run bash main.sh 3 1 2
expect_output '1: ***' '2: *' '3: **'

check "stars changes none of its caller's variables"
run_code 'source ./main.sh; n=mine line=mine; stars 2; echo "$n $line"'
expect_output '**' 'mine mine'
