mkdir -p 'a folder'

check 'knows a file'
run bash main.sh main.sh
expect_output file
expect_status 0

check 'knows a folder'
run bash main.sh 'a folder'
expect_output folder
expect_status 0

check 'fails for what is not there'
run bash main.sh nothing
expect_errors 'not found'
expect_output
expect_status 1
