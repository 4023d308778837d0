check 'butter is at the end of the list'
expect_file shopping.txt milk apples tea butter

check 'sorted.txt has the whole list, in order'
expect_file sorted.txt apples butter milk tea
