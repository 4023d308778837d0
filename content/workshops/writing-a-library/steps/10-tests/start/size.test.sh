#!/usr/bin/env bash
source std.sh
import ./size test

test_small_sizes_are_bytes() {
  test::output 512B size::format 512
}

test::all
