#!/bin/sh
words='one two'
set -- $words

printf 'printf: %s\n' 'a\tb'
echo 'echo:   a\tb'
echo 'braces:' {1..3}
echo "split:  $# words"
if [ a == a ]; then echo 'test:   == works'; fi
