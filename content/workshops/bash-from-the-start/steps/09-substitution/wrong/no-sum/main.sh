#!/usr/bin/env bash
lines=$(wc -l < "$1")
words=$(wc -w < "$1")
echo "$lines lines, $words words, $words / $lines words a line"
