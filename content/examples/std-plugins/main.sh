#!/usr/bin/env bash
source std.sh
import git plugin

git init -q shop
git -C shop symbolic-ref HEAD refs/heads/release
touch shop/draft.txt

plugin::kind check checks check
plugin::enable check
plugin::call check check shop || echo 'not ready for a release'
