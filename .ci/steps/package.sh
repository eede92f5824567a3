#!/usr/bin/env bash
# The packed tool must do its main job outside the checkout, precompiled or not, and the Windows build must publish.
set -euo pipefail

rm -rf artifacts/pkg artifacts/win-x64
dotnet pack Conformance.sln -o artifacts/pkg -v quiet -warnaserror
python3 .ci/check-packages.py artifacts/pkg
if ! ldconfig -p | grep 'libsqlite3\.so\.0' >/dev/null; then
  apt-get update && apt-get install -y libsqlite3-0
fi
root=$PWD
elsewhere=$(mktemp -d)
trap 'rm -rf "$elsewhere"' EXIT
(
  cd "$elsewhere"
  dotnet tool install Conformance.Tool --tool-path tool --source "$root/artifacts/pkg" >/dev/null

  # run NAME: a default run that must give the baseline's levels. NAME.jit lists what the runtime had to compile.
  run() {
    DOTNET_JitDisasmSummary=1 DOTNET_JitStdOutFile=$PWD/$1.jit \
      tool/conformance run --baseline "$root/.ci/regression-baseline.json" --max-drift 0.001 --out "$1" >/dev/null
    for file in run.json report.html junit.xml summary.md badge.svg allure-results; do
      test -e "$1/$file"
    done
  }
  run precompiled
  if grep -q 'HtmlReport:Write' precompiled.jit; then
    echo "The installed tool does not use its precompiled code." >&2
    exit 1
  fi

  tool/conformance run --case cnossos-source-2021/road/slope-light --out plugin \
    --adapter "plugin:$root/adapters/examples/plugin/Acme.Adapter/bin/Release/net10.0/Acme.Adapter.dll" >/dev/null

  # As on a platform for which the tool has no SQLite: the system's must do the same job.
  tool/conformance imagine init bundled.db >/dev/null
  find tool -name 'libe_sqlite3.so' -delete
  tool/conformance imagine search --database bundled.db >/dev/null
  tool/conformance imagine init system.db >/dev/null

  # As if it had been packed on another platform, and for an older .NET than the one that is installed.
  find tool -name Conformance.Cli.runtimeconfig.json -exec sed -i 's/"version": "[0-9.]*"/"version": "9.0.0"/' {} +
  find tool -name Conformance.Cli.deps.json -exec sed -i 's/{ "rid": "[^"]*"/{ "rid": "elsewhere"/' {} +
  run portable
  grep -q 'HtmlReport:Write' portable.jit
)

dotnet publish src/Conformance.Cli -r win-x64 --self-contained -o artifacts/win-x64 -v quiet
ls artifacts/win-x64/{conformance.exe,THIRD-PARTY-NOTICES.txt,dotnet-notices/THIRD-PARTY-NOTICES.TXT} >/dev/null
