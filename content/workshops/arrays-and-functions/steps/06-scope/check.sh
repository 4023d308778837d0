check "draws a bar and leaves the caller's variables as they were"
run_code 'source ./lib.sh
i=mine label=mine line=mine
bar Mon 4
echo "i=$i label=$label line=$line"'
expect_output 'Mon ####' 'i=mine label=mine line=mine'

check 'leaves no new variable behind'
run_code 'source ./lib.sh
compgen -v >before
bar Mon 4 >/dev/null
compgen -v | grep -vxFf before'
expect_output
