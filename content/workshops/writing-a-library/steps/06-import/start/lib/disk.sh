# disk: reports on folders.
source ./lib/size.sh

# disk::describe NAME BYTES
disk::describe() {
  echo "$1: $(size::format "$2")"
}
