#!/usr/bin/env bash
# The next version and its notes, from tags and commit messages.
source std.sh
import array string version

tags=(v1.9.3 v1.10.0 v1.10.0-rc.1 v1.2.0 v2.0.0)
commits=('fix: keep spaces in names' 'feat: add --dry-run' 'docs: explain locks' 'fix: exit 2 on a typo')

array::filter -v maintained tags version::satisfies '^1.9'
version::sort -v maintained maintained
echo "maintained: $(array::join maintained ' < ')"
array::pop -v latest maintained

array::filter -v features commits string::starts_with feat:
array::filter -v fixes commits string::starts_with fix:
if ((${#features[@]})); then size=minor; else size=patch; fi
version::bump -v next "$size" "$latest"

string::center 32 = " $latest to $next "
array::concat -v changes features fixes
for change in "${changes[@]}"; do
  string::split -v parts ': ' "$change"
  string::upper -v kind "${parts[0]}"
  string::pad_right -v kind 6 "$kind"
  string::capitalize -v summary "${parts[1]}"
  echo "$kind$summary"
done
