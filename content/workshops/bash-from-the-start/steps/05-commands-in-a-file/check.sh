check 'reports on the garden'
run bash main.sh
expect_output 'Birds seen:' magpie robin wren 'Done.'

check 'reports on another list too'
printf '%s\n' owl crow owl >birds.txt
run bash main.sh
expect_output 'Birds seen:' crow owl 'Done.'
