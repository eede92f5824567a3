#!/usr/bin/env bash
# Tries the compiled mutants: tools/mutation/run.sh PROJECT [--survivors]. Run compile.sh first, and again after a change.
# With --survivors only those are tried that the last run did not kill. docs/testing.md explains the output.
set -euo pipefail
cd "$(dirname "$0")/../.."
project=Conformance.${1:?Name the project: Harness, Methods or Exchange.}
tests=${project/Exchange/Methods}.Tests
out=$PWD/artifacts/mutation/$1
outcomes=$out/replay/outcomes.tsv

if [ "${2:-}" = --survivors ]; then
    sed -i '/^survived\|^not reached/d' "$outcomes"
    rm -f "$out/replay/coverage.json"
else
    rm -rf "$out/replay"
fi

# The runner lies in the copy of the sources, which has no reference material beside it: the tests are a bare clone's.
dotnet build "src/$tests" -v:q -nologo -p:RunAnalyzers=false
dotnet build tools/mutation/Replay -v:q -nologo
rm -rf "$out/tests" "$out/source/runner"
cp -r "src/$tests/bin/Debug/net10.0" "$out/tests"
cp -r tools/mutation/Replay/bin/Debug/net10.0 "$out/source/runner"
cp "$out/$project.dll" "$out/tests"
mkdir -p "$out/replay"

# A mutant that overflows the stack ends the process, and leaves its id in the file 'current'.
until dotnet "$out/source/runner/Replay.dll" "$out/tests/$tests.dll" "$project" "$out/stryker/reports/mutation-report.json" \
    "$out/replay" '\.Tests\.(Rules|Records|Gating|Suites|Nord2000\.Workbooks|Spreadsheets)\.' "${FILES:-.}" "${SECONDS_A_MUTANT:-30}" \
    2>"$out/replay/errors.log"; do
    [ -f "$out/replay/current" ] || { cat "$out/replay/errors.log" >&2; exit 1; }
done
python3 tools/mutation/summary.py "$outcomes"
