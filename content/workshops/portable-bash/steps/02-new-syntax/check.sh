check 'numbers the tickets in turn'
run bash main.sh Ada Grace Linus
expect_output 'T-001 Ada' 'T-002 Grace' 'T-003 Linus' '3 issued'
expect_errors
