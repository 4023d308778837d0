#!/usr/bin/env bash
# A release tool with two subcommands.
source std.sh
import args log

args::program release 'Ships services.' version=1.0.0
args::flag -v,--verbose 'Explain each step'
args::flag -n,--dry-run 'Change nothing'

args::command ship 'Start new copies of services'
args::option --stage 'Where to' choices=test,live default=test
args::option --copies 'How many of each' min=1 max=9 default=2
args::positional services 'What to ship' many

args::command status 'Show what was shipped'
args::parse "$@"

settings=(--level info)
((verbose)) && settings=(--level debug)
((dry_run)) && settings+=(--dry-run)
log::configure "${settings[@]}"

ship() {
  local service count
  args::named service count:integer -- "$@" || return
  log::debug 'shipping %d copies of %s' "$count" "$service"
  log::run mkdir -p "shipped/$stage/$service"
}

case $command in
  ship)
    for service in "${services[@]}"; do ship "$service" "$copies"; done
    echo "${#services[@]} services for $stage"
    ;;
  status) find shipped -mindepth 2 2>/dev/null || echo 'nothing yet' ;;
esac
