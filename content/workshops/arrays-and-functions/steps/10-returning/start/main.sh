#!/usr/bin/env bash
source ./lib.sh

files=('my notes.txt' photo.jpg todo.txt song.mp3)
if matching texts '*.txt' "${files[@]}"; then
  declare -p texts
else
  echo 'No text files.'
fi
