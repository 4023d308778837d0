check 'joins with a separator of several characters'
run_code "source ./lib.sh
join_by ' and ' Ada 'Grace  Hopper' '*'"
expect_output 'Ada and Grace  Hopper and *'

check 'keeps empty items'
run_code "source ./lib.sh
join_by , '' b '' d"
expect_output ',b,,d'

check 'copes with one item, and with none'
run_code "source ./lib.sh
join_by , alone
join_by ,"
expect_output 'alone' ''
