mkdir '/tmp/my tools'
mv bin lib '/tmp/my tools'
cd /

check 'report works from another folder, after a move'
run bash '/tmp/my tools/bin/report' 4096
expect_output 4K
expect_errors

check 'any script can load the library, and stays where it was'
run_code 'source "/tmp/my tools/lib/size.sh"
size::format 4096
pwd'
expect_output 4K /
