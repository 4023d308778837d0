#!/usr/bin/env bash
colours=(red green blue)
choice='colours[$(touch injected; echo 0)]'

echo "picked ${colours[choice]}"
[[ -e injected ]] && echo 'and a command ran'
rm -f injected

case $choice in
  '' | *[!0-9]*) echo 'checked: not a number' ;;
  *) echo "picked ${colours[10#$choice]}" ;;
esac
