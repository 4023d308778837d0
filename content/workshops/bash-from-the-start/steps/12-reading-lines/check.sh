check 'adds up the prices'
run bash main.sh prices.txt
expect_output 'Total: 9'

check 'adds up another file'
printf '%s\n' '20 a lamp' '5 a bulb' >'shop 2.txt'
run bash main.sh 'shop 2.txt'
expect_output 'Total: 25'
