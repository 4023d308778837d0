#!/usr/bin/env bash
answer=ten

[ "$answer" -gt 5 ]
echo "status $?"

message=$([ "$answer" -gt 5 ] 2>&1)
if [[ $message == *'integer expression expected'* ]]; then
  echo 'the message was recognised'
else
  echo 'the message was not recognised'
fi
