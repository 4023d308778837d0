check 'greets by name'
run bash main.sh Ada
expect_output 'Hello, Ada!'
expect_status 0

check 'keeps the spaces in a name'
run bash main.sh 'Ada   Lovelace'
expect_output 'Hello, Ada   Lovelace!'
