#!/usr/bin/env bash
# Runs the benchmarks and prints their ratios. With "native", it leaves out the browser.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/env.sh

frigate="${ADRIZA_FRIGATE:-../shared/hulls/dtmb5415.stl}"
if [ ! -f "$frigate" ]; then
    say "The benchmarks need the hull DTMB 5415: set ADRIZA_FRIGATE to its STL (see docs/performance.md)"
    exit 2
fi

python="$cache/baseline/bin/python"
if ! "$python" -c 'import navaltoolbox' 2>/dev/null; then
    say "Installing NavalToolbox, the speed baseline"
    python3 -m venv "$cache/baseline"
    "$python" -m pip install --quiet navaltoolbox==0.9.3
fi

cargo bench --locked --no-run
[ "${1:-}" = native ] || make dist
say "Timing NavalToolbox"
baseline="$("$python" benches/baseline.py "$frigate")"

say "Native"
kernel="$(cargo bench --locked --quiet --bench kernel -- "$frigate" "$baseline")"
echo "$kernel"
for bench in damage fleet growth; do
    cargo bench --locked --quiet --bench "$bench"
done
[ "${1:-}" = native ] && exit

say "In the browser"
scripts/setup.sh browser
native="$(sed -n '1s/.*: \(.*\) ms/\1/p' <<<"$kernel")"
ADRIZA_FRIGATE="$frigate" ADRIZA_BASELINE="$baseline" ADRIZA_NATIVE="$native" node benches/page.js
node benches/fleet.js
node benches/mesh.js
