#!/usr/bin/env bash
# What `dotnet format` checks and the build does not: white space and the order of usings. The build has run the analyzers.
set -euo pipefail

dotnet format whitespace --folder --exclude artifacts/ node_modules/ --verify-no-changes
dotnet format style --diagnostics IMPORTS --no-restore --verify-no-changes
