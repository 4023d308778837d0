size::sum() {
  local total=0 part
  IFS=,
  for part in $1; do
    total=$((total + part))
  done
  IFS=$' \t\n'
  echo "$total"
}
