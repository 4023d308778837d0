#!/usr/bin/env bash
# Write site.conf from the settings, and count the build.
source std.sh
import config fs

settings=()
config::read_section settings app.ini server
config::read_env settings local.env   # the later file wins

# If a value is missing, the old site.conf stays.
fs::write_output site.conf config::render site.conf.in settings
cat site.conf

fs::copy --force app.ini next.ini
config::get -v number next.ini build number
config::set next.ini build number "$((number + 1))"
config::set next.ini server port 443
echo
cat next.ini
