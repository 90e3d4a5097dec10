#!/bin/sh
# Runs the Maven version that Tycho needs, fetched once through the installed Maven.
exec "$(dirname "$0")/releng/bootstrap/bootstrap" maven "$@"
