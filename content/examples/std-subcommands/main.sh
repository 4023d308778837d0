#!/usr/bin/env bash
source std.sh
import args

args::program backup 'Keeps copies of folders.'
args::config backup.ini
args::option --target 'Where the copies go' env=BACKUP_TARGET config=target default=/tmp
args::command prune 'Remove old copies'
args::option --keep 'How long to keep one' type=duration config=keep default=7d

do_prune() { echo "pruning $target of copies older than $keep s"; }

args::dispatch do_ prune
BACKUP_TARGET=/mnt/usb args::dispatch do_ prune --keep 1h
args::dispatch do_ help prune
