#!/usr/bin/env bash
echo 'run:'
bash greet.sh Ada

echo 'sourced:'
source ./greet.sh
greet Grace
