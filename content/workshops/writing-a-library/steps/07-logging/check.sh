check 'prints only the total, and logs as much as the script asks for'
run_code 'source std.sh
import ./size log
size::sum 100 50% 200
log::configure --level size=debug
size::sum 7'
expect_output 300 7
expect_errors 'warn: size: skipping 50%' 'debug: size: adding 7'
