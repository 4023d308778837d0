# shellcheck shell=bash
# Brings back what a step's set-up made and saved work does not hold: processes, named pipes and files outside the
# home folder. Work in the first format also lacks empty folders, links and .git. It runs on a copy of the starting
# files, which come on standard input as a tar, so that it leaves the learner's own files alone.
# shellcheck disable=SC2154  # script.ts puts $setup and $saved, a path on each line, before this text.
set -e
home=$PWD
copy=$(mktemp -d)
cd "$copy"
tar -xm
HOME=$copy bash -ec "$setup" setup.sh </dev/null
unsaved=()
while IFS= read -rd '' path; do
  # What was saved and is missing now, the learner has removed.
  [[ $saved == *$'\n'"${path#./}"$'\n'* ]] || unsaved+=("$path")
done < <(find . -mindepth 1 \( -name .git -prune -o -type d -empty -o ! -type d ! -type f \) -print0)
# Where the learner has put something else under the same name, theirs stays.
((${#unsaved[@]} == 0)) || cp -a --update=none --parents -t "$home" "${unsaved[@]}" || true
