#!/usr/bin/env bash
source std.sh
import class ui

class::define Pen
Pen::move() { printf '\e[%d;%dH' "$3" "$2" >&2; }
Pen::write() { printf %s "$2" >&2; }
class::new pen Pen
dots=0

paint() {
  local event
  [[ ! -t 2 ]] || class::chain "$pen" move/2 1 1 write/1 'Drag to paint. q leaves.'
  while ui::event -v event; do
    case ${event[0]}:${event[1]} in
      key:q) break ;;
      mouse:press | mouse:drag)
        class::chain "$pen" move/2 "${event[3]}" "${event[4]}" write/1 '#'
        dots=$((dots + 1))
        ;;
    esac
  done
}

ui::fullscreen --mouse paint
echo "You painted $dots dots."
