#!/usr/bin/env bash
# Publish the folder `weather`, then install it as a user would.
source std.sh
import fs pkg

fs::temp_dir work
STD_PKG_HOME=$work/packages   # by default ~/.local/share/std

tar -czf "$work/weather-1.0.tar.gz" weather
fs::checksum -v sum "$work/weather-1.0.tar.gz"

pkg::install --sha256 "$sum" "file://$work/weather-1.0.tar.gz"
pkg::activate

forecast Lisbon        # from weather/bin
import weather/units   # from weather/lib
echo "25 C is $(units::fahrenheit 25) F"

echo '# an edit' >> "$(pkg::info weather path)/lib/units.sh"
pkg::verify || echo 'the installed copy was changed'
pkg::remove weather
