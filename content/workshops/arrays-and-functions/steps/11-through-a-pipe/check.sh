check 'sorts the array, and keeps each element whole'
run_code "source ./lib.sh
names=(pear \$'two\\nlines' 'green apple')
sort_array names
printf '<%s>\n' \"\${names[@]}\""
expect_output '<green apple>' '<pear>' '<two' 'lines>'

check 'leaves an empty array empty'
run_code 'source ./lib.sh
names=()
sort_array names
declare -p names'
expect_output 'declare -a names=()'
