check 'the photos are in their folder'
expect 'a folder called photos' test -d photos
run ls photos
expect_output beach.jpg cat.jpg hills.jpg

check 'only the other files are left in inbox'
run ls inbox
expect_output bills.txt todo.txt
