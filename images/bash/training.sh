#!/usr/bin/env bash
# What scripts mostly do, for the compiler to count. It lays out and inlines bash by this. Usage: training.sh BASH_SOURCE_FOLDER
# shellcheck disable=SC2016,SC2116 # the point is the work, however useless

# Reading: start-up and the parser.
for script in "$1"/configure "$1"/examples/functions/*; do "$BASH" -n "$script" 2>/dev/null; done
for _ in {1..200}; do "$BASH" -c 'echo "started $0"'; done

push() {
  local -n list=$1
  shift
  list+=("$@")
}

describe() {
  local name=$1 size=${2:-0} kind IFS=' '
  case $name in
    '' | *[!a-z0-9_./-]*) return 2 ;;
    *.sh | *.bash) kind=script ;;
    *) kind=${name##*.} ;;
  esac
  [[ $name == src/* && $size -gt 10 ]] || [ -z "$kind" ] || kind="small $kind"
  [[ $name =~ ^([a-z]+)/ ]] && kind+=" in ${BASH_REMATCH[1]}"
  printf -v "$3" '%s (%d): %s' "${name%.*}" "${#name}" "${kind^}"
}

declare -A totals
lines=() line=''
for ((turn = 0; turn < 3000; turn++)); do
  describe "src/part-$turn.sh" $((turn % 40)) line
  push lines "$line" "${line//part/piece}"
  key=key$((turn % 50))
  totals[$key]=$((${totals[$key]:-0} + turn))
  eval "copy_$((turn % 9))=\${line:2:12}"
  set -- one "$line" three
  while (($# > 0)); do shift; done
  read -r first rest <<<"$line"
  echo "$first" "${#rest}"
done

count=0 sum=0
while [ "$count" -lt 5000 ]; do count=$((count + 1)); done
for ((i = 0; i < 10000; i++)); do ((sum += i * 3 % 7)); done

printf '%s\n' "${lines[@]}" >lines
while IFS= read -r line; do [[ $line == *piece* ]] && count=$((count + 1)); done <lines
mapfile -t lines <lines
for key in "${!totals[@]}"; do declare -p key "totals"; done

# Processes.
for line in "${lines[@]:0:150}"; do
  key=$(echo "$line") && echo "$key" | cat
  (cd . && : ./*)
done
