#!/usr/bin/env bash
set -e

safe=0
safe=$((safe + 1))
echo "safe is $safe"

count=0
((count++))
echo "count is $count"   # reached only before bash 4.1
