at_least() {
  [[ ! $BASH_VERSION < "$1.$2" ]]
}
