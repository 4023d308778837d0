# append NAME VALUE...
append() {
  eval "$1+=(\"$2\")"
}
