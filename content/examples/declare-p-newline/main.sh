#!/usr/bin/env bash
message=$'first\tcolumn\nsecond line'
declare -p message

saved=$(declare -p message)
unset message
eval "$saved"
echo "restored ${#message} characters"
