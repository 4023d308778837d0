check 'the logs are in logs/'
expect_file logs/monday.log 'started'
expect_file logs/tuesday.log 'stopped'

check 'they were moved, not copied'
expect 'monday.log to be gone from the home folder' test ! -e monday.log
expect 'tuesday.log to be gone from the home folder' test ! -e tuesday.log
