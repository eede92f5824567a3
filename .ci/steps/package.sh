#!/usr/bin/env bash
# The packed tool must do its main job outside the checkout, and the Windows build must publish.
set -euo pipefail

rm -rf artifacts/pkg artifacts/win-x64
dotnet pack src/Conformance.Cli -o artifacts/pkg -v quiet
packages=$PWD/artifacts/pkg
elsewhere=$(mktemp -d)
trap 'rm -rf "$elsewhere"' EXIT
(
  cd "$elsewhere"
  dotnet tool install Conformance.Tool --tool-path tool --source "$packages" >/dev/null
  tool/conformance run --suite 'nord2000-appendix,cnossos-*,passby,imagine' >/dev/null
  for file in run.json report.html junit.xml summary.md badge.svg allure-results; do
    test -e "reports/$file"
  done
)

dotnet publish src/Conformance.Cli -r win-x64 --self-contained -o artifacts/win-x64 -v quiet
test -f artifacts/win-x64/conformance.exe
