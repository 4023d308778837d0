# shellcheck shell=bash
# Brings back what a step's set-up made and saved work cannot hold: processes, files outside the home folder,
# empty folders, links and .git. It runs on a copy of the starting files, which come on standard input as a
# tar, so that it leaves the learner's own files alone.
# shellcheck disable=SC2154  # script.ts puts $setup before this text.
set -e
home=$PWD
copy=$(mktemp -d)
cd "$copy"
tar -xm
HOME=$copy bash -ec "$setup" setup.sh </dev/null
# Where the learner has put something else under the same name, theirs stays.
find . -mindepth 1 \( -name .git -prune -o -type d -empty -o ! -type d ! -type f \) \
  -exec cp -a --update=none --parents -t "$home" {} + || true
