# Making text mean itself in another language.

## string::quote [-v NAME] TEXT
# TEXT as one word of shell code, for `eval`, `ssh` or a message. Unlike `printf %q`, it is the same on
# every bash. Any POSIX shell reads it, unless TEXT has control characters, which need bash's `$'...'`.
#
# Example:
#   string::quote notes.txt
#   string::quote "it's \$5"
#   string::quote $'two\nlines'
# Output:
#   notes.txt
#   'it'\''s $5'
#   $'two\nlines'
string::quote() {
  __std_string_apply __std_string_quote "$@"
}

__std_string_quote() {
  local __std_head __std_byte __std_code
  case $1 in
    *[[:cntrl:]]*)
      __std_text_replace "\\" "\\\\" "'" "\\'" $'\n' '\n' $'\t' '\t' $'\r' '\r' $'\033' '\e'
      while [[ $__std_text == *[[:cntrl:]]* ]]; do
        __std_head=${__std_text%%[[:cntrl:]]*}
        __std_byte=${__std_text:${#__std_head}:1}
        printf -v __std_code '\\%03o' "'$__std_byte"
        __std_text_replace "$__std_byte" "$__std_code"
      done
      __std_text="\$'$__std_text'"
      ;;
    '' | *[!A-Za-z0-9_./:=+@%-]*)
      __std_text_replace "'" "'\\''"
      __std_text="'$__std_text'"
      ;;
  esac
}

# __std_string_escape CHARACTER...: puts a backslash before each of these in __std_text, and before backslashes.
__std_string_escape() {
  local __std_character __std_pairs=("\\" "\\\\")
  for __std_character; do __std_pairs+=("$__std_character" "\\$__std_character"); done
  __std_text_replace "${__std_pairs[@]}"
}

## string::escape_glob [-v NAME] TEXT
# A pattern that matches just TEXT, for `case`, `[[ == ]]` or `find -name`.
#
# Example:
#   string::escape_glob -v prefix 'draft [1]'
#   echo "$prefix"
#   if [[ 'draft [1].txt' == $prefix.* ]]; then echo matches; fi
# Output:
#   draft \[1\]
#   matches
string::escape_glob() {
  __std_string_apply __std_string_escape_glob "$@"
}

__std_string_escape_glob() {
  __std_string_escape '*' '?' '[' ']' '(' ')' '|'
}

## string::escape_regex [-v NAME] TEXT
# An extended regular expression that matches just TEXT, for `=~`, `grep -E` or the `regex` module.
#
# Example:
#   string::escape_regex '1+1 (or $2.00)'
# Output:
#   1\+1 \(or \$2\.00\)
string::escape_regex() {
  __std_string_apply __std_string_escape_regex "$@"
}

__std_string_escape_regex() {
  __std_string_escape . '[' '(' ')' '*' + '?' '{' '|' '^' '$'
}

## string::escape_sed [-v NAME] TEXT
# A basic regular expression that matches just TEXT, for the left side of sed's `s/.../.../`.
#
# Example:
#   string::escape_sed -v old /opt/app-1.0
#   echo 'PATH=/opt/app-1.0/bin' | sed "s/$old/~/"
# Output:
#   PATH=~/bin
string::escape_sed() {
  __std_string_apply __std_string_escape_sed "$@"
}

__std_string_escape_sed() {
  __std_string_escape / . '[' '*' '^' '$'
  __std_text_replace $'\n' '\n'
}

## string::escape_sed_replacement [-v NAME] TEXT
# TEXT for the right side of sed's `s/.../.../`, where `&`, `/` and backslashes are special.
#
# Example:
#   string::escape_sed_replacement -v url 'https://example.org/?a=1&b=2'
#   echo 'see URL' | sed "s/URL/$url/"
# Output:
#   see https://example.org/?a=1&b=2
string::escape_sed_replacement() {
  __std_string_apply __std_string_escape_sed_replacement "$@"
}

__std_string_escape_sed_replacement() {
  __std_string_escape / '&' $'\n'
}
