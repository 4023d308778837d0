on_check() {
  if git::is_clean "$1"; then echo 'nothing to commit'; else echo 'there are changes to commit'; fi
}
