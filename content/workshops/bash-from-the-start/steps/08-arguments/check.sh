check 'uses both arguments'
run bash main.sh 'Grace Hopper' Welcome
expect_output 'Welcome, Grace Hopper!'

check 'says Hello when there is no greeting'
run bash main.sh Ada
expect_output 'Hello, Ada!'

check 'leaves the spaces in a name alone'
run bash main.sh 'A   B' 'Good day'
expect_output 'Good day, A   B!'
