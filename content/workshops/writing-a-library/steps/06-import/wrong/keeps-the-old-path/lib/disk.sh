# disk: reports on folders.
import ./lib/size

# disk::describe NAME BYTES
disk::describe() {
  echo "$1: $(size::format "$2")"
}
