#!/usr/bin/env bash
# The NUnit way in: a runsettings file selects, a deviation fails or warns, and nothing passes by running nothing.
set -euo pipefail
out=artifacts/runsettings
rm -rf "$out" && mkdir -p "$out"

# expect EXIT_CODE TEXT [NAME=VALUE]...
expect() {
  local code=$1 text=$2 status=0 overrides=()
  shift 2
  for pair in "out=$out" "$@"; do
    overrides+=("TestRunParameters.Parameter(name=\"${pair%%=*}\",value=\"${pair#*=}\")")
  done
  dotnet test "src/Conformance.NUnit/bin/${CONFIGURATION:-Release}/net10.0/Conformance.NUnit.dll" --logger 'console;verbosity=normal' \
    --settings runsettings/nord2000-appendix.runsettings -- "${overrides[@]}" >"$out/log" 2>&1 || status=$?
  if [ "$status" -ne "$code" ] || ! grep -qF -- "$text" "$out/log"; then
    cat "$out/log"
    echo "With $*: wanted exit code $code and '$text', but got $status."
    exit 1
  fi
}

# A user's case that expects 1.2 dB more than the results file gives at 125 Hz.
mkdir "$out/own"
echo '{"format": 1, "id": "own"}' >"$out/own/suite.json"
for limit in 1 2; do
  echo '{"id": "own/'$limit'", "method": "m", "input": {}, "expected": {"levels": {"L": [null, 41.2, null, null, null, null, null, null]}},
    "rule": {"clause": "test", "limits": {"L": {"pass": 0.5, "fail": '$limit'}}}}' >"$out/own/$limit.json"
done
printf 'case,quantity,band,value\nown/1,L,125,40\nown/2,L,125,40\n' >"$out/results.csv"
own=("adapter=results:$out/results.csv" suites=own)

expect 0 'Passed: 7'
test "$(find "$out/allure-results" -name '*-result.json' | wc -l)" -eq 7
expect 1 'fail: L at 125 Hz is -1.20 dB off (expected 41.20, answered 40.00; pass within 0.5 dB, fail beyond 1 dB)' "${own[@]}" "cases=$out/own"
expect 0 'attention: L at 125 Hz is -1.20 dB off' "${own[@]}" "cases=$out/own,own/2"

# Two cases that each pass, but by different readings: a strict gate has a test for that.
mkdir "$out/open"
echo '{"format": 1, "id": "open"}' >"$out/open/suite.json"
for number in 1 2; do
  echo '{"id": "open/'$number'", "method": "m", "input": {}, "expected": {"levels": {"L": 40}},
    "readings": {"choices": {"mean": ["levels", "energies"]}, "levels": ["expected", {"L": 42}]},
    "rule": {"clause": "test", "limits": {"L": {"pass": 0.5, "fail": 0.5}}}}' >"$out/open/$number.json"
done
printf 'case,quantity,band,value\nopen/1,L,,40\nopen/2,L,,42\n' >"$out/open.csv"
expect 1 'Failed Case(open: one combination of readings)' "adapter=results:$out/open.csv" suites=open "cases=$out/open" strict=true

expect 1 "No suite matches 'nothing'" suites=nothing
expect 1 "Did you mean 'adapter'?" adaptor=bundled
expect 1 'no-such-program' adapter=process:./no-such-program
