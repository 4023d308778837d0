#!/usr/bin/env bash
source std.sh
import ensure system

set_up() {
  ensure::folder --mode 700 "$folder"
  ensure::file --mode 600 "$folder/token" $'s3cret\n'
  ensure::ini "$folder/app.ini" server port 8080
  if ensure::changed; then echo '  (so the server is restarted)'; fi
  ensure::line ~/.profile 'export SHOP_STAGE=live'
}

system::xdg -v folder config shop
set_up

echo; echo 'After someone has loosened a mode:'
chmod 644 "$folder/token"
(ensure::check_only; set_up) | grep -v '^ok'
set_up >/dev/null
ensure::summary
