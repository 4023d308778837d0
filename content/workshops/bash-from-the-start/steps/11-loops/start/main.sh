#!/usr/bin/env bash
total=0

echo "total: $total"
