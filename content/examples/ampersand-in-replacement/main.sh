#!/usr/bin/env bash
text='1 < 2'
entity='&lt;'

echo "unquoted: ${text//</$entity}"
echo "quoted:   ${text//</"$entity"}"
