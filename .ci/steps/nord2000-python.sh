#!/usr/bin/env bash
# The plain implementation of Nord2000 must pass its tests, and the practice workbooks must hold what it calculates.
set -euo pipefail

tools/python/run -m pytest --quiet tools/nord2000
tools/python/run -m nord2000.practice --check
