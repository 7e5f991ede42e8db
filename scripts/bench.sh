#!/usr/bin/env bash
# Runs the benchmarks and prints their ratios. Usage: scripts/bench.sh [native|page]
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

[ "${1:-}" = page ] || cargo bench --locked --no-run
[ "${1:-}" = native ] || make dist
say "Timing NavalToolbox"
baseline="$("$python" benches/baseline.py "$frigate")"

if [ "${1:-}" != page ]; then
    say "Native"
    cargo bench --locked --quiet --bench kernel -- "$frigate" "$baseline"
    for bench in benches/*.rs; do
        [ "$bench" = benches/kernel.rs ] || cargo bench --locked --quiet --bench "$(basename "$bench" .rs)"
    done
fi

if [ "${1:-}" != native ]; then
    say "In the browser"
    scripts/setup.sh browser
    for bench in benches/*.js; do
        ADRIZA_FRIGATE="$frigate" ADRIZA_BASELINE="$baseline" node "$bench"
    done
fi
