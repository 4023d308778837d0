check 'keeps a name with spaces in one piece'
run bash main.sh 'my  notes.txt' todo.txt
expect_output 'Backing up: my  notes.txt' 'Backing up: todo.txt'

check 'takes a star literally'
run bash main.sh '*'
expect_output 'Backing up: *'
