append() {
  eval "shift; $1"'+=("$@")'
}
