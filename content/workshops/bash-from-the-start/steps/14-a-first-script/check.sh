# The learner's own tries may have left a backup.
rm -rf 'my work/backup'

check 'copies the files, and says how many'
run bash main.sh 'my work'
expect_output 'Files copied: 2'
expect_errors
expect_file 'my work/backup/plan b.txt' 'Try again.'
expect_file 'my work/backup/report.txt' 'All is well.'

check 'can be run a second time'
run bash main.sh 'my work'
expect_output 'Files copied: 2'
expect_errors

check 'copes with an empty folder'
mkdir -p empty
run bash main.sh empty
expect_output 'Files copied: 0'

check 'refuses what is not a folder, and changes nothing'
run bash main.sh nowhere
expect_errors 'Not a folder: nowhere'
expect_status 1
expect 'no folder called nowhere' test ! -e nowhere
