cd /

check 'main.sh works from another folder, and loads size once'
run bash ~/main.sh
expect_output 'photos: 4M' 'size 1.0'
expect_errors

check 'disk brings what it needs'
run_code 'source std.sh
import ~/lib/disk
disk::describe music 2048'
expect_output 'music: 2K'
