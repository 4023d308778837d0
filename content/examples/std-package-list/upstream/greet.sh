#!/bin/sh
echo "Hello, version 1"
