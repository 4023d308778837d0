# at_least MAJOR MINOR
at_least() {
  ((BASH_VERSINFO[0] >= $1 && BASH_VERSINFO[1] >= $2))
}
