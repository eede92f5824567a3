#!/usr/bin/env bash
# ruff and mypy, on all Python but the older scripts that pyproject.toml lists.
set -euo pipefail

tools/python/run tools/python/lint.py
