mkdir -p some none
touch some/.a some/..data some/.env some/shown none/shown

check 'lists the hidden entries, without . and ..'
run_code 'shopt -u globskipdots 2>/dev/null
source ./main.sh some | LC_ALL=C sort'
expect_output ..data .a .env

check 'prints nothing when there are none'
run bash main.sh none
expect_output
