# shellcheck shell=bash
# For every interactive bash, from 3.2 on. It starts no program, so that the prompt is quick.
[[ $- == *i* ]] || return

PS1='\[\e[32m\]bash-\v\[\e[0m\]:\[\e[34m\]\w\[\e[0m\]\$ '
HISTCONTROL=ignoredups
shopt -s checkwinsize histappend
alias ls='ls --color=auto' grep='grep --color=auto'
