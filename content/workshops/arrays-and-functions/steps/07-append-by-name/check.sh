check 'adds each value as one element'
run_code "source ./lib.sh
basket=(apple)
append basket 'ripe pear' '' '*'
declare -p basket"
expect_output 'declare -a basket=([0]="apple" [1]="ripe pear" [2]="" [3]="*")'

check "keeps the indices of a caller's local, sparse array"
run_code 'source ./lib.sh
shop() {
  local basket=([5]=apple)
  append basket plum
  declare -p basket
}
shop'
expect_output 'declare -a basket=([5]="apple" [6]="plum")'
