#!/usr/bin/env bash
add_words() {
  local -n target=$1
  local words
  read -r -a words <<<"$2"
  target+=("${words[@]}")
}

add_words_safely() {
  local -n _aw_target=$1
  local _aw_words
  read -r -a _aw_words <<<"$2"
  _aw_target+=("${_aw_words[@]}")
}

words=(one)
add_words words 'two three'
echo "captured: ${words[*]}"

add_words_safely words 'two three'
echo "prefixed: ${words[*]}"
