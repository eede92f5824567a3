#!/usr/bin/env bash
# ESLint, on all JavaScript but the older scripts that eslint.config.mjs lists.
set -euo pipefail

node_modules/.bin/eslint --max-warnings 0
