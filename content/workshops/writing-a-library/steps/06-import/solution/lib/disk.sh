# disk: reports on folders.
import ./size

# disk::describe NAME BYTES
disk::describe() {
  echo "$1: $(size::format "$2")"
}
