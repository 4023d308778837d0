check 'copies the notes'
run bash main.sh
expect_errors
expect_output 'Saved notes_backup.txt'
expect_file notes_backup.txt 'Water the plants.'

check 'still works when only the variable is changed'
echo 'Leeks, then beans.' >garden.txt
sed 's/^name=.*/name=garden/' main.sh >changed.sh
run bash changed.sh
expect_output 'Saved garden_backup.txt'
expect_file garden_backup.txt 'Leeks, then beans.'
