#!/usr/bin/env bash
file='my notes.txt'
mkdir -p backup
cp "$file" backup
echo "Copied $file, which costs $0"
