# shellcheck shell=bash
# For every interactive bash, from 3.2 on. It starts no program, so that the prompt is quick.
[[ $- == *i* ]] || return

PS1='\[\e[32m\]bash-\v\[\e[0m\]:\[\e[34m\]\w\[\e[0m\]\$ '
HISTCONTROL=ignoredups
shopt -s checkwinsize histappend
# A terminal makes this folder. It is outside home, so that no link, zip or `git add .` takes the history along.
if [[ -d /var/history ]]; then
  HISTFILE=/var/history/commands HISTSIZE=1000 HISTFILESIZE=100000
  # Saved after each command, since this shell may be killed. An old bash appends nothing to an empty history.
  PROMPT_COMMAND='{ history -a; [[ -s $HISTFILE ]] || history -w; } 2>/dev/null'
fi
alias ls='ls --color=auto' grep='grep --color=auto'

# bash-completion takes seconds to read here, so it waits for a Tab that wants more than a file's name.
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then
  _load_completion() {
    case ${1##*/} in
      cd | export | help | type | unset | which | sudo | man | git | make | tar | find | kill | pkill | killall) ;;
      chown | chgrp | curl | openssl | python3 | rsync | strace | tmux | unzip | gunzip | xargs | time | env) ;;
      *) [[ $2 == -* ]] || return 0 ;;
    esac
    # 124 has bash try again, with the completions that now exist.
    # shellcheck source=/dev/null
    source /usr/share/bash-completion/bash_completion && return 124
  }
  complete -D -F _load_completion -o bashdefault -o default
fi
