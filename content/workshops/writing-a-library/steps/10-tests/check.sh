# try_tests LIMIT CARRY LAST_UNIT: runs the tests against a library that is written with these.
try_tests() {
  echo "size::format() {
    local amount=\$1 unit
    for unit in B K M G; do
      if ((amount < $1)) || [[ \$unit == $3 ]]; then break; fi
      amount=\$(((amount + $2) / 1024))
    done
    echo \"\$amount\$unit\"
  }" >size.sh
  run bash size.test.sh
}

check 'the tests pass on the real library'
try_tests 1024 0 G
expect_in_output 'ok 1'
expect_status 0

check 'they catch a unit that changes too late'
try_tests 1025 0 G
expect_failure

check 'they catch rounding to the nearest'
try_tests 1024 512 G
expect_failure

check 'they catch a missing unit'
try_tests 1024 0 K
expect_failure
