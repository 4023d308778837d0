check 'kinds.txt names each bird once, in order'
expect_file kinds.txt blackbird magpie robin sparrow wren
