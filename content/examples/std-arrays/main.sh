#!/usr/bin/env bash
# Build a command line in steps, with arrays that go in and out of functions.
source std.sh
import array var

add_excludes() {   # add_excludes ARRAY PATTERN...
  local _command=$1 _pattern
  shift
  for _pattern in "$@"; do array::append "$_command" --exclude "$_pattern"; done
}

find_sources() {   # runs in a subshell, so it prints its array
  local found=('my notes' photos photos $'two\nlines' '$(not run)')
  array::dump found
}

array::load sources "$(find_sources)"
array::unique -v sources sources

rsync=(rsync --archive)
add_excludes rsync '*.tmp' 'cache dir'
array::concat -v rsync rsync sources
array::append rsync /backup
var::print rsync

ports=([22]=ssh [443]=https)
array::copy ports open_ports   # the indices come too
unset 'open_ports[22]'
var::print ports open_ports
