#!/usr/bin/env bash
name=$1
greeting=${2:-Hello}
echo "$greeting, $name!"
