#!/usr/bin/env bash
# A nightly job that people read on the screen, and machines in a file.
source std.sh
import log db

log::buffer
log::debug 'reading the settings'   # held until log::configure

password=hunter2
log::mask "$password"

rm -f job.jsonl
log::add_sink file --level trace --format json --file job.jsonl
log::configure --level warn,db=debug

db::connect "postgres://job:$password@db.internal"
log::info 'exported %d rows' 1200
log::warn 'skipped the row "%s"' 'Müller, A.'

jq -c 'del(.time)' job.jsonl
