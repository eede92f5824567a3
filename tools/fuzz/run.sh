#!/usr/bin/env bash
# Fuzzes the parsers: tools/fuzz/run.sh [CPU_SECONDS_A_TARGET [TARGET...]]. docs/testing.md explains the output.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-60}
out=artifacts/fuzz

dotnet tool restore >/dev/null
dotnet build src/Conformance.Fuzz -c Release -v:q -nologo >&2
rm -rf "$out/bin"
mkdir -p "$out"
cp -r src/Conformance.Fuzz/bin/Release/net10.0 "$out/bin"
for assembly in Model Engine Engine.Hdf5 Harness Exchange Methods Adapters Reports RailMeasurement Cli; do
    # Counting the branches of the inner numerical loops would cost much and guide nothing.
    dotnet sharpfuzz "$out/bin/Conformance.$assembly.dll" -Conformance.Engine.Acoustics,Conformance.Engine.PassBy.Filters
done

# Threads would mix their branches in the one map.
fuzz() { DOTNET_PROCESSOR_COUNT=1 dotnet "$out/bin/Conformance.Fuzz.dll" "$@"; }
status=0
echo '| Target | Executions | Accepted | Cancelled | Branches | Faults |'
echo '|---|--:|--:|--:|--:|--:|'
targets=${*:2}
for target in ${targets:-$(fuzz list)}; do
    fuzz run "$target" "$seconds" "$out" || status=1
done
exit $status
