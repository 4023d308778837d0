#!/usr/bin/env bash
source std.sh
import ./size

total=$(size::sum 100 lots 200)
echo "The total is $total."
