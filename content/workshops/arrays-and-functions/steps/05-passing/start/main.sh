#!/usr/bin/env bash
source ./lib.sh

guests=(Ada 'Grace Hopper' Linus)
join_by ' and ' "${guests[@]}"
join_by , '' b '' d
