check 'counts each file, and adds them up'
run bash main.sh
expect_output 'ideas.txt: 2' 'to do.txt: 3' 'total: 5'

check 'finds a new file by itself'
echo one >more.txt
run bash main.sh
expect_output 'ideas.txt: 2' 'more.txt: 1' 'to do.txt: 3' 'total: 6'
