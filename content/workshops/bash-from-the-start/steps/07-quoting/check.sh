check 'copies the file'
run bash main.sh
expect_file 'backup/my notes.txt' 'Quote your variables.'

check 'prints the message'
expect_output 'Copied my notes.txt, which costs $0'
