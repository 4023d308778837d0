# A module of your own. All that it logs is in the namespace `db`.
import log
log::namespace db

db::connect() {
  log::debug 'connecting to %s' "$1"
  log::trace 'sent the greeting'
}
