#!/usr/bin/env bash
# The tests of slug.sh.
source std.sh
import slug test

import::help slug::make
echo

test_joins_words_with_dashes() {
  test::output hello-world slug::make 'Hello, World!'
}

test_keeps_digits() {
  test::equal bash-5-3 "$(slug::make '  Bash 5.3')"
}

test_refuses_a_title_of_punctuation() {
  test::error 1 'no slug for *' slug::make '?!'
}

test::all
