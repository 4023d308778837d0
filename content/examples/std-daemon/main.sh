#!/usr/bin/env bash
source std.sh
import daemon

work() {
  local job
  for job in queue/*.job; do
    [[ -f $job ]] || continue
    echo "sent: $(<"$job")"
    rm "$job"
  done
}

mkdir -p queue
echo 'welcome mail' >queue/1.job
echo 'invoice' >queue/2.job

daemon::start mailer daemon::loop --every 0.2 work
echo "the mailer is $(daemon::status mailer)"
while [[ -e queue/2.job ]]; do sleep 0.1; done
daemon::stop mailer
echo "the mailer is $(daemon::status mailer)"
cat "$(daemon::log mailer)"
