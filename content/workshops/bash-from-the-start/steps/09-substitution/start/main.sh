#!/usr/bin/env bash
lines=$(wc -l < "$1")
echo "$lines lines"
