read_lines() {
  local line
  lines=()
  while IFS= read -r line; do lines+=("$line"); done
}
