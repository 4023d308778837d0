check 'fills the array and returns 0'
run_code "source ./lib.sh
matching texts '*.txt' 'my notes.txt' todo.txt song.mp3
echo \"status \$?\"
declare -p texts"
expect_output 'status 0' 'declare -a texts=([0]="my notes.txt" [1]="todo.txt")'

check 'empties the array and returns 1 when nothing matches'
run_code "source ./lib.sh
texts=(stale)
matching texts '*.txt' song.mp3
echo \"status \$?\"
declare -p texts"
expect_output 'status 1' 'declare -a texts=()'

check 'can fill an array called item or pattern'
run_code "source ./lib.sh
matching item 'a*' ant bee
matching pattern 'b*' ant bee
echo \"\${item[*]} \${pattern[*]}\""
expect_output 'ant bee'
