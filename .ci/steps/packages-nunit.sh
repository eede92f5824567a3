#!/usr/bin/env bash
# The NUnit example must work outside the checkout, from the packages that package.sh has made.
set -euo pipefail

root=$PWD
elsewhere=$(mktemp -d)
trap 'rm -rf "$elsewhere"' EXIT
cp adapters/examples/nunit/*.* "$elsewhere"
cd "$elsewhere"

# NuGet would take an earlier build of the same version from its cache.
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
for package in "$root"/artifacts/pkg/*.nupkg; do
  rm -rf "${cache:?}/$(basename "$package" | sed -E 's/\.[0-9]+\.[0-9]+\.[0-9]+\.nupkg//' | tr '[:upper:]' '[:lower:]')"
done

# expect EXIT_CODE TEXT [ARGUMENT]...
expect() {
  local code=$1 text=$2 status=0
  shift 2
  dotnet test "$@" >log 2>&1 || status=$?
  if [ "$status" -ne "$code" ] || ! grep -qF -- "$text" log; then
    cat log
    echo "With $*: wanted exit code $code and '$text', but got $status."
    exit 1
  fi
}
results() { find "$1" -name '*-result.json' | wc -l; }

expect 0 'Passed:     8' "-p:RestoreAdditionalProjectSources=$root/artifacts/pkg" -warnaserror -p:AnalysisLevel=latest-recommended
test -f reports/RoadSourceTests/run.json
test "$(results reports/RoadSourceTests/allure-results)" -eq 9 # One more says that the rest of the suite was not run.
if find bin -type f | grep -iE 'sqlite|hdf|naudio|closedxml|openxml'; then
  echo "The NUnit package pulls in libraries that it must not."
  exit 1
fi

# One test asks one case, and Allure's results go where the project's configuration says.
echo '{"allure": {"directory": "../../../shared-results"}}' >bin/Debug/net10.0/allureConfig.json
expect 0 'Passed:     1' --no-build --filter 'Name~slope-light/+3'
test "$(results shared-results)" -eq 2
grep -q '"name":"framework"' shared-results/*-result.json

# Reports that cannot be written fail the run, though every case passes.
rm reports/RoadSourceTests/junit.xml && mkdir reports/RoadSourceTests/junit.xml
expect 1 'junit.xml' --no-build
