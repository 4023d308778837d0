check 'keeps the numbers when one task is done'
run bash main.sh 1
expect_output '0 write tests' '2 fix the bug' '3 tell the team' '4 go home'

check 'copes with several holes'
run bash main.sh 0 2
expect_output '1 find the bug' '3 tell the team' '4 go home'
