if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 503)); then
  check 'does its job on a bash that is new enough'
  run bash main.sh
  expect_output 'kept 11'
  expect_equal 'the list of backups' backups/11 "$(echo backups/*)"
else
  check 'says what it needs, and fails'
  run bash main.sh
  expect_in_errors 'needs bash 5.3'
  expect_failure

  check 'deletes nothing'
  expect_equal 'the list of backups' 'backups/10 backups/11 backups/9' "$(echo backups/*)"
fi
