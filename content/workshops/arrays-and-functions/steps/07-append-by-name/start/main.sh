#!/usr/bin/env bash
source ./lib.sh

basket=(apple)
append basket 'ripe pear' plum
declare -p basket
