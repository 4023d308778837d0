#!/usr/bin/env bash
source std.sh
import ./size test

test_small_sizes_are_bytes() {
  test::output 512B size::format 512
}

test_larger_units() {
  test::output 2K size::format 2048
  test::output 3M size::format 3145728
}

test::all
