read_lines() {
  if ((BASH_VERSINFO[0] >= 4)); then
    mapfile -t lines
  else
    local line
    lines=()
    while IFS= read -r line || [[ -n $line ]]; do lines+=("$line"); done
  fi
}
