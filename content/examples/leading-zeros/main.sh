#!/usr/bin/env bash
echo "010 is $((010))"

month=08
echo "decimal: next is $((10#$month + 1))"
echo "octal:   next is $((month + 1))"
