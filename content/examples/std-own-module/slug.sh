source std.sh
import regex string

## slug::make TITLE
# Prints TITLE as a part of a URL. Fails if it has no letter or digit.
slug::make() {
  local slug
  string::lower -v slug "$1"
  regex::replace_all -v slug '[^a-z0-9]+' - "$slug"
  slug=${slug#-}
  [[ $slug ]] || { echo "no slug for '$1'" >&2; return 1; }
  echo "${slug%-}"
}

if import::is_main; then slug::make "$1"; fi
