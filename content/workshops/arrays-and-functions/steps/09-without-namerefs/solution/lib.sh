# append NAME VALUE...
append() {
  [[ $1 =~ ^[a-zA-Z_][a-zA-Z0-9_]*$ ]] || return 2
  eval "shift; $1"'+=("$@")'
}
