#!/usr/bin/env bash
# Builds the Native AOT libraries and executable into artifacts/native, and calls the libraries from C.
set -euo pipefail

if ! command -v cc >/dev/null; then
  apt-get update && apt-get install -y gcc libc6-dev
fi

root=$PWD
native=$root/artifacts/native
scratch=$root/artifacts/native-test
rm -rf "$native" "$scratch"
mkdir -p "$scratch"
# With --use-current-runtime the engine would be compiled again.
runtime=$(dotnet msbuild native/Conformance.Native.Source -getProperty:NETCoreSdkPortableRuntimeIdentifier)
for project in Source Road Rail; do
  dotnet publish "native/Conformance.Native.$project" -c Release -r "$runtime" -o "$native" -v quiet --nologo
done
ls "$native"/{THIRD-PARTY-NOTICES.txt,dotnet-notices/THIRD-PARTY-NOTICES.TXT} >/dev/null
cp native/include/cnossos_source.h "$native"

cd "$scratch"
examples=$root/native/examples
cc -std=c11 -Wall -Wextra -Werror -I "$native" "$root/native/test/libraries.c" -o libraries -ldl -lm
# It makes calls that must fail, so their messages are shown only if the test does.
./libraries "$native"/Conformance.Native.{Road,Rail}.so "$examples"/{road,rail}.xml 2>messages.txt || { cat messages.txt; exit 1; }

# The executable must write what the tool writes.
for kind in road rail; do
  for edition in reference 2021; do
    "$native/conformance-source" "-$kind" "$examples/$kind.xml" native.xml --edition "$edition" >/dev/null
    dotnet "$root/src/Conformance.Cli/bin/Release/net10.0/Conformance.Cli.dll" \
      source "-$kind" "$examples/$kind.xml" tool.xml --edition "$edition" >/dev/null
    cmp native.xml tool.xml
    cmp native.csv tool.csv
  done
done

status=0
"$native/conformance-source" -road 2>/dev/null || status=$?
[ "$status" -eq 2 ] || { echo "Wrong usage gave exit code $status, not 2."; exit 1; }

TIMEFORMAT='100 runs of conformance-source -rail, with the test CSV, took %R s (processor: %U s user, %S s system).'
time for _ in $(seq 100); do "$native/conformance-source" -rail "$examples/rail.xml" native.xml >/dev/null; done
