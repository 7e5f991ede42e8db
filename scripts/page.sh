#!/usr/bin/env bash
# Builds and tries the page. Usage: scripts/page.sh COMMAND
#   check             lint the browser code
#   dev               quick build to dist/
#   pack              pack www/ again round the last quick build, after a change to styles or scripts only
#   dist              the build that is shipped, to dist/
#   spec [NAME…]      run browser tests on dist/; anything after the names goes to Playwright
#   shot [ROUTE…]     photograph dist/ into target/shots/ (see scripts/shot.js)
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/env.sh

page=(--target "$wasm" --no-default-features --features web --bin adriza-page)

pack() {
    mkdir -p dist
    cp "$CARGO_TARGET_DIR"/bound/adriza-page{.js,_bg.wasm} dist
    node scripts/bundle.js dist --quick
}

command="${1:-}"
shift || true
[ -e node_modules ] || scripts/setup.sh browser
case "$command" in
    check)
        use_wasm_toolchain
        cargo clippy --profile page-dev "${page[@]}" "$@" -- -D warnings
        ;;
    dev)
        use_wasm_toolchain
        cargo build --profile page-dev "${page[@]}" "$@"
        wasm-bindgen --target no-modules --no-typescript --no-demangle --remove-name-section \
            --out-dir "$CARGO_TARGET_DIR/bound" "$CARGO_TARGET_DIR/$wasm/page-dev/adriza-page.wasm"
        pack
        ;;
    pack)
        use_wasm_toolchain
        pack
        ;;
    dist)
        use_wasm_toolchain
        say "Building the page (several minutes, the first time)"
        # Trunk runs offline, so that it takes wasm-bindgen and wasm-opt from the PATH. Cargo may need the
        # network, so it goes first.
        cargo build --locked --profile page "${page[@]}"
        trunk build --offline --skip-version-check
        ;;
    spec) playwright test --config tests/browser/support/playwright.config.js "$@" ;;
    shot) node scripts/shot.js "$@" ;;
    *) sed -n '2,8s/^# //p' "$0" >&2 && exit 2 ;;
esac
