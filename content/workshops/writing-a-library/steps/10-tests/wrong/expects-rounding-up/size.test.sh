#!/usr/bin/env bash
source std.sh
import ./size test

test_small_sizes_are_bytes() {
  test::output 512B size::format 512
}

test_the_unit_changes_at_1024() {
  test::output 1023B size::format 1023
  test::output 1K size::format 1024
}

test_rounds_down() {
  test::output 2K size::format 2047
}

test_megabytes() {
  test::output 3M size::format 3145728
}

test::all
