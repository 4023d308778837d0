check 'measures the poem'
run bash main.sh poem.txt
expect_output '4 lines, 22 words, 5 words a line'

check 'measures a file with a space in its name'
printf '%s\n' 'a b c' 'd e f' >'two lines.txt'
run bash main.sh 'two lines.txt'
expect_output '2 lines, 6 words, 3 words a line'
