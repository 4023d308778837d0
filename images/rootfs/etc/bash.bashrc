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
