printf '%s\n' figs 'limes 5' 'dates 0' >delivery.txt

check 'reads every line, also with a missing amount'
run bash main.sh delivery.txt
expect_output 'figs: 0' 'limes: 5' 'dates: 0' '3 rows, 5 in all'
expect_errors

check 'still stops when the file is missing'
run bash main.sh missing.txt
expect_failure
expect_output
