#!/usr/bin/env bash
name=notes
cp $name.txt ${name}_backup.txt
echo Saved ${name}_backup.txt
