source ./size.sh

photos::count() {
  size::add 1
}
