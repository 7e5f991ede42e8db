#!/usr/bin/env bash
# Finds the calls that rustc 1.95 and 1.96 can miscompile (rust-lang/rust#155241). When optimising, they hand one
# copy of a struct to two calls of a closure, and the second sees whatever the first did to it. That gave a wrong
# volume once, so the library's optimised MIR is searched for the pattern. To mend a call, take the argument by
# reference, or call once and keep the result.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/env.sh

mir="$CARGO_TARGET_DIR/adriza.mir"
# LLVM's passes come after MIR, and are most of the time.
cargo rustc --locked --lib -- --emit "mir=$mir" -C no-prepopulate-passes

# Numbers, references and the listed types travel in registers, which are not shared.
awk '
    /^fn / { name = $0 }
    /as Fn(Mut|Once)?<.*>::call(_mut|_once)?\(.*, (copy _[0-9]+|const [^(].*)\) ->/ {
        types = $0
        sub(/.* as Fn(Mut|Once)?</, "", types)
        sub(/>>?::call.*/, "", types)
        gsub(/&[^,]*|([a-z_]+::)*(Angle|DVec2|Knob|LoadKind|Side|Verdict)/, "", types)
        if (types ~ /[A-Z\[]/) { print substr(name, 1, 160); print; found = 1 }
    }
    END { exit found }
' "$mir"
