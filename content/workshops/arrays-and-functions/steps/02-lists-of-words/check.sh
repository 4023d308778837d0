check 'skips old ideas.txt'
run bash main.sh garden
expect_output 'notes/plans.txt:Water the garden'
expect_errors

check 'ignores case when LOOSE is set'
run env LOOSE=1 bash main.sh garden
expect_output 'notes/plans.txt:Water the garden' 'notes/plans.txt:Garden party on Sunday'
