check 'archive holds the three oldest photos'
expect 'a folder called archive' test -d archive
run ls archive
expect_output '01-14 first snow.jpg' '02-02 pancakes.jpg' '03-21 [draft] tulips.jpg'

check 'only the two newest are left at home'
shopt -s nullglob
expect_equal 'the list of photos at home' $'06-30 beach day.jpg\n09-09 new bike.jpg' "$(printf '%s\n' *.jpg)"
