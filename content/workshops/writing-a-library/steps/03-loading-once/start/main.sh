#!/usr/bin/env bash
source ./size.sh
size::add 2

source ./photos.sh
photos::count

echo "$size_total"
