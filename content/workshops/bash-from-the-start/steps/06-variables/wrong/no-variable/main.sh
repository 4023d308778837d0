#!/usr/bin/env bash
name=notes
cp notes.txt notes_backup.txt
echo Saved notes_backup.txt
