check 'counts in order of first appearance, without declare'
run_code 'enable -n declare typeset
source ./main.sh tea cake tea scone tea cake'
expect_output '3 tea' '2 cake' '1 scone'

check 'takes any text as a key'
run bash main.sh 'green tea' '*' 'green tea'
expect_output '2 green tea' '1 *'
