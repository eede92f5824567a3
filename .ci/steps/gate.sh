#!/usr/bin/env bash
# Gates our engine as docs/ci.md tells vendors to: in shards, merged, and held against a baseline.
# The baseline is a snapshot of our own output, so this is a regression test. --accept renews it.
set -euo pipefail

baseline=.ci/regression-baseline.json
out=artifacts/gate
conformance() { dotnet src/Conformance.Cli/bin/Release/net10.0/Conformance.Cli.dll "$@"; }
suites=$(ls -d testcases/*/ | xargs -n1 basename | grep -vx earlier-revisions | paste -sd,)

rm -rf "$out"
if [ "${1:-}" = --accept ]; then
  dotnet build src/Conformance.Cli -c Release -v quiet
  conformance run --suite "$suites" --strict --out "$out"
  # Without its times, the file changes only where a level does.
  sed -E 's/"(started|finished)":"[^"]*"/"\1":"2000-01-01T00:00:00.000Z"/g' "$out/run.json" >"$baseline"
  exit
fi

for shard in 1 2; do
  conformance run --suite "$suites" --shard "$shard/2" --out "$out/parts/$shard" >/dev/null 2>&1 || [ $? -eq 1 ]
done
conformance report "$out"/parts/* --strict --baseline "$baseline" --max-drift 0.001 --out "$out/reports"
conformance verify "$out/reports" >/dev/null
