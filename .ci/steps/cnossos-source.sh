#!/usr/bin/env bash
# The derived cases of the CNOSSOS source suites must be what their script writes, and their readings must hide no fault.
set -euo pipefail

if ! command -v python3 >/dev/null; then
  apt-get update && apt-get install -y python3
fi

python3 -B tools/cnossos-source/derive.py --check
python3 -B tools/cnossos-source/settled.py
