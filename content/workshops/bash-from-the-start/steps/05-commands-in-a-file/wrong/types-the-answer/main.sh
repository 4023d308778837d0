#!/usr/bin/env bash
echo 'Birds seen:'
echo magpie
echo robin
echo wren
echo 'Done.'
