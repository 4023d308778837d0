# Splitting, joining and replacing, for any bytes and at any length. Call them inside __std_bytewise, where
# bash's patterns are many times faster. UTF-8 comes to no harm: no character is a part of another.

# __std_text_split SEPARATOR TEXT: sets __std_parts. SEPARATOR must not be empty.
# Each cut copies what is left, so the text is taken a window at a time.
__std_text_split() {
  local __std_window='' __std_part='' __std_head __std_at __std_size __std_done
  __std_parts=() __std_size=${#2}
  for ((__std_at = 0; __std_at < __std_size; __std_at += 2048)); do
    __std_window+=${2:__std_at:2048}
    while __std_head=${__std_window%%"$1"*} && ((${#__std_head} < ${#__std_window})); do
      __std_parts+=("$__std_part$__std_head")
      __std_part='' __std_window=${__std_window:${#__std_head}+${#1}}
    done
    # The window's end may be the start of a separator.
    __std_done=$((${#__std_window} < ${#1} ? 0 : ${#__std_window} - ${#1} + 1))
    __std_part+=${__std_window:0:__std_done} __std_window=${__std_window:__std_done}
  done
  __std_parts+=("$__std_part$__std_window")
}

# __std_text_join SEPARATOR PART...: sets __std_text. `+=` copies the text, so it grows in blocks.
__std_text_join() {
  local __std_separator=$1 __std_part __std_block=${2-} __std_count=0
  __std_text=''
  if (($# > 2)); then
    shift 2
    for __std_part; do
      __std_block+=$__std_separator$__std_part
      if ((++__std_count % 256 == 0)); then __std_text+=$__std_block __std_block=''; fi
    done
  fi
  __std_text+=$__std_block
}

# __std_text_replace FROM TO [FROM TO]...: makes each replacement in __std_text, in turn.
if ((__std_bash >= 403)); then
  __std_text_replace() {
    if shopt -q nocasematch; then
      __std_match_case __std_text_replace "$@"
      return
    fi
    while (($#)); do
      # bashlab: guarded 4.3
      __std_text=${__std_text//"$1"/"$2"}
      shift 2
    done
  }
else
  # Here ${s//a/b} takes minutes on a few kilobytes.
  __std_text_replace() {
    local __std_parts
    while (($#)); do
      if [[ $__std_text == *"$1"* ]]; then
        __std_text_split "$1" "$__std_text"
        __std_text_join "$2" "${__std_parts[@]}"
      fi
      shift 2
    done
  }
fi

# __std_text_lines TEXT: sets __std_parts to the lines. The last one needs no newline.
__std_text_lines() {
  __std_parts=()
  [[ -z $1 ]] || __std_text_split $'\n' "${1%$'\n'}"
}

# __std_text_trim_start TEXT, __std_text_trim_end TEXT, __std_text_trim TEXT: set __std_text.
__std_text_trim_start() {
  local __std_space
  __std_space=${1%%[![:space:]]*}
  __std_text=${1:${#__std_space}}
}

__std_text_trim_end() {
  local __std_kept
  __std_text=$1
  [[ $1 == *[[:space:]] ]] || return 0
  __std_kept=${1%[![:space:]]*}
  if ((${#__std_kept} < ${#1})); then __std_text=${1:0:${#__std_kept}+1}; else __std_text=''; fi
}

__std_text_trim() {
  __std_text=$1
  [[ $1 != [[:space:]]* ]] || __std_text_trim_start "$1"
  [[ $1 != *[[:space:]] ]] || __std_text_trim_end "$__std_text"
}
