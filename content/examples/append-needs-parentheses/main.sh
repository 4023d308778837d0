#!/usr/bin/env bash
flags=(-l -a)
flags+=-h
echo "without: ${#flags[@]} elements: ${flags[*]}"

flags=(-l -a)
flags+=(-h)
echo "with:    ${#flags[@]} elements: ${flags[*]}"
