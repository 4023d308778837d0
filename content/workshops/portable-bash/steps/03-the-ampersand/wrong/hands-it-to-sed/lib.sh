fill() {
  printf '%s\n' "$1" | sed "s/{}/$2/g"
}
