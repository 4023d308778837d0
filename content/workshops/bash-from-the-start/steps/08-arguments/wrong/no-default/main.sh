#!/usr/bin/env bash
echo "$2, $1!"
