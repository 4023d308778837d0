#!/usr/bin/env bash
# Copies the files of a folder into its backup folder.
folder=$1
