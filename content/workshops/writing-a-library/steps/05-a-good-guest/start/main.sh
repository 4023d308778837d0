#!/usr/bin/env bash
source ./size.sh

total='3 photos'
size::sum 100,200,300

folders=(spring summer)
echo "$total in ${folders[*]}"
grep -q winter <<<"${folders[*]}"
echo 'done'
