#!/usr/bin/env bash
# Has Stryker compile every mutant of one project into artifacts/mutation: tools/mutation/compile.sh Harness|Methods|Exchange
set -euo pipefail
cd "$(dirname "$0")/../.."
project=Conformance.${1:?Name the project: Harness, Methods or Exchange.}
out=$PWD/artifacts/mutation/$1
rm -rf "$out/source" "$out/stryker" "$out/replay"
mkdir -p "$out/source"
git ls-files -co --exclude-standard | tar cT - | tar x -C "$out/source"
cd "$out/source"

# Stryker would compile the mutants of the other files too, and only then leave them out.
find "src/$project" -name '*.cs' | grep -vE '/(Rules|Workbooks|Spreadsheets)/|/(SuiteRecord|ExitCode|Gate)\.cs' |
    xargs sed -i '1i // Stryker disable all'

# With nothing changed since this commit, Stryker compiles and lists the mutants and tries none; run.sh does that.
git init -q -b unchanged
git add -A
git -c user.name=none -c user.email=none@example.invalid commit -q -m Copy

dotnet tool restore >/dev/null
cd tools/mutation/Capture
dotnet restore -v:q
MUTATED_ASSEMBLY=$out/$project.dll RunAnalyzers=false \
    dotnet stryker --config-file ../stryker-config.json --project "$project.csproj" --output "$out/stryker" \
    --skip-version-check --since:unchanged | tee "$out/stryker.log"

# Where a mutant breaks the compilation in a way that Stryker cannot trace, it drops all the mutants of that method.
if grep 'Safe Mode' "$out/stryker.log"; then
    echo 'Those methods were not mutated. Rewrite them so that they can be.' >&2
    exit 1
fi
