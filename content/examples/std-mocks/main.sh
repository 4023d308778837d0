#!/usr/bin/env bash
source std.sh
import test

deploy() {
  rsync -a site/ "$1:/srv/www" || { echo 'copy failed'; return 1; }
  ssh "$1" reload-web
  printf '%s\n' copied reloaded
}

test::setup mkdir site
test::teardown rm -r site

test_1_reloads_after_copying() {
  test::mock rsync; test::mock ssh
  deploy web1
  test::called ssh web1 reload-web
}
test_2_does_not_reload_after_a_failure() {
  test::mock rsync 23; test::mock ssh
  test::status 1 deploy web1
  test::calls -v calls ssh
  test::array calls
}
test_3_reports_each_stage() {
  test::mock rsync; test::mock ssh
  test::output $'copied\nchecked\nreloaded' deploy web1
}
test::all || echo 'some failed'
