#!/usr/bin/env bash
mkdir -p project && cd project || exit
touch .env .gitignore README

echo 'with .*:    ' .*
echo 'with .[!.]*:' .[!.]*
