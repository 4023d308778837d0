#!/usr/bin/env bash
source ./lib.sh

colours=(red red blue)
dedupe colours
declare -p colours

seen=(fox owl fox)
dedupe seen
declare -p seen
