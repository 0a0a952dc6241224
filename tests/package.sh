#!/usr/bin/env bash
# Packs Apsis, installs the tool from its package outside the checkout, runs a night with it, and runs the library examples.
set -euo pipefail
root="$(cd "$(dirname "$0")/.." && pwd)"
work="$(mktemp -d)"
trap 'rm -rf "$work"' EXIT

dotnet pack "$root/Pipeline.sln" --output "$work/packages" --verbosity quiet
cp -r "$root/docs/examples" "$work/examples"
cd "$work"
dotnet tool install apsis --tool-path tool --source packages

tool/apsis nightly --offline --db night.db examples/fleet.csv
test "$(tool/apsis query --db night.db --format csv 'select count(*) as n from lifetime_latest' | tail -n 1)" -eq 5
test -s night-report/index.html

# A package folder of its own keeps an earlier build of the same version out of the way.
example() {
    dotnet run --project "examples/$1" -p:RestoreAdditionalProjectSources="$work/packages" -p:RestorePackagesPath="$work/restored" \
        -p:NuGetAudit=false -- "${@:2}" | tee "$1.log"
}

example library
grep -q 'Re-entry 20' library.log

example night library.db examples/fleet.csv
grep -q '^5 forecasts' night.log

if [ -n "${APSIS_REFERENCE_DATA:-}" ]; then
    example verdict "$APSIS_REFERENCE_DATA/orbits/frozen/27386.tle" "$APSIS_REFERENCE_DATA/space-weather/celestrak/SW-All.csv"
    grep -q 'LifetimeCriterionNotMet' verdict.log
fi
