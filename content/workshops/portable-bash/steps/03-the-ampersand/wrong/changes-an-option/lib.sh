fill() {
  local slot='{}'
  shopt -u patsub_replacement 2>/dev/null
  printf '%s\n' "${1//$slot/$2}"
}
