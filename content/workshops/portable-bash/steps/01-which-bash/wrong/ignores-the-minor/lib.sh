at_least() {
  ((BASH_VERSINFO[0] >= $1))
}
