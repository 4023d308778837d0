# disk: reports on folders.

# disk::describe NAME BYTES
disk::describe() {
  echo "$1: $(size::format "$2")"
}
