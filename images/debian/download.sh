#!/usr/bin/env bash
# Downloads i386 packages with a private apt state, so it needs no root and changes nothing on the machine.
# Each package becomes OUT/NAME.tar (its files) and OUT/NAME.control (its description).
#
# Usage: download.sh MIRROR SUITE STATE OUT alone|with-dependencies PACKAGE... [-PACKAGE...]
# A name with a minus counts as installed, which leaves it and its own dependencies out.
set -euo pipefail
shopt -s nullglob

mirror=$1 suite=$2 state=$3 out=$4 mode=$5
shift 5
readonly keyring=/usr/share/keyrings/debian-archive-keyring.gpg suite_is_gone=44

# In a container, with no mirror given, the container's own is the one to use.
[[ $mirror ]] || mirror=$(sed -n '/^URIs:/{s/^URIs: *//p;q}' /etc/apt/sources.list.d/debian.sources)

mkdir -p "$state"/{lists/partial,empty} "$out/debs/partial"
echo "deb [arch=i386 signed-by=$keyring] $mirror $suite main" >"$state/sources.list"

wanted=()
for name; do
  if [[ $name == -* ]]; then
    printf 'Package: %s\nStatus: install ok installed\nArchitecture: i386\nVersion: 99:1\n\n' "${name#-}"
  else
    wanted+=("$name")
  fi
done >"$state/status"

apt() {
  LC_ALL=C apt-get -q -y \
    -o APT::Architecture=i386 -o APT::Architectures=i386 -o APT::Install-Recommends=false \
    -o APT::Sandbox::User="$(id -un 2>/dev/null || echo root)" -o Debug::NoLocking=true \
    -o Acquire::Languages=none -o Acquire::Retries=2 \
    -o Dir::State="$state" -o Dir::State::status="$state/status" -o Dir::State::lists="$state/lists" \
    -o Dir::Cache="$state" -o Dir::Cache::archives="$out/debs" \
    -o Dir::Etc::sourcelist="$state/sources.list" -o Dir::Etc::sourceparts="$state/empty" \
    -o Dir::Etc::preferences="$state/none" -o Dir::Etc::preferencesparts="$state/empty" "$@"
}

# The machine's own hooks, which tidy its own caches, must not run.
printf '#clear APT::Update::%s;\n' Pre-Invoke Post-Invoke Post-Invoke-Success >"$state/no-hooks.conf"
if ! apt -c "$state/no-hooks.conf" --error-on=any update 2>"$state/errors"; then
  cat "$state/errors" >&2
  if grep -qE '(does not have|no longer has) a Release file' "$state/errors"; then exit "$suite_is_gone"; fi
  exit 1
fi

cd "$out/debs"
if [[ $mode == alone ]]; then apt download "${wanted[@]}"; else apt --download-only install "${wanted[@]}"; fi

for deb in *.deb; do
  dpkg-deb --fsys-tarfile "$deb" >"$out/${deb%%_*}.tar"
  dpkg-deb --field "$deb" >"$out/${deb%%_*}.control"
done
cd "$out"
rm -r debs
