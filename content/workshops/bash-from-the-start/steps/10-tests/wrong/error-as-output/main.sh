#!/usr/bin/env bash
if [[ -f $1 ]]; then
  echo file
elif [[ -d $1 ]]; then
  echo folder
else
  echo 'not found'
  exit 1
fi
