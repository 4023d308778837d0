#!/usr/bin/env bash
source ./lib.sh

notes=(first)
append notes 'costs $(echo "I ran a command" >&2)' 'and more'
declare -p notes

append 'echo "so did I"; x' value
echo "a bad name gives status $?"
