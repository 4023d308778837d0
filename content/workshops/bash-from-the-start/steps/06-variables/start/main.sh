#!/usr/bin/env bash
name = notes
cp $name.txt $name_backup.txt
echo Saved $name_backup.txt
