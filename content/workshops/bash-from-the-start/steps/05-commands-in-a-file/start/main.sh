#!/usr/bin/env bash
# Reports which birds were seen.
echo 'Birds seen:'
