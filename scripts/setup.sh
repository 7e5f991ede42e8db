#!/usr/bin/env bash
# Installs what is missing, and says what it is doing. Tools go in a per-user cache, so that a fresh clone reuses them.
# Usage: scripts/setup.sh [page] [browser] [lint]
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/env.sh

trunk_version=0.21.14

apt_install() {
    if ! have apt-get; then
        echo "Please install these, or what your system calls them: $*" >&2
        exit 1
    fi
    local as_root=()
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    say "Installing $* from Debian"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# Unoptimised, since these tools take longer to compile than they ever spend running.
cargo_install() {
    say "Building $1 (a few minutes, once)"
    CARGO_TARGET_DIR="$cache/build" CARGO_PROFILE_DEV_DEBUG=0 cargo install --debug --root "$cache" "$@"
    rm -rf "$cache/build"
}

rust() {
    have cargo && return
    echo "Please install Rust first: https://rustup.rs" >&2
    exit 1
}

wasm_toolchain() {
    has_wasm_target && return
    if ! has_debian_rust; then
        say "Adding the wasm target to Rust"
        have rustup && rustup target add "$wasm" && return
        say "rustup could not add it: taking Debian's Rust for the browser code"
        apt_install rustc-web cargo-web rust-web-src rust-web-clippy
    fi
    wasm_linker >/dev/null || apt_install lld
}

# One folder for each state of the lock file, linked into the checkout.
node_packages() {
    have npm || apt_install nodejs npm
    local folder
    folder="$cache/node/$(cksum <package-lock.json | tr ' ' -)"
    if [ ! -e "$folder/complete" ]; then
        say "Installing the npm packages"
        mkdir -p "$folder"
        cp package.json package-lock.json "$folder"
        (cd "$folder" && npm ci --no-audit --no-fund && touch complete)
    fi
    if [ -L node_modules ] || [ ! -e node_modules ]; then ln -sfn "$folder/node_modules" node_modules; fi
}

page() {
    wasm_toolchain
    node_packages
    have xz || apt_install xz-utils
    local version
    version="$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
    [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] || cargo_install "wasm-bindgen-cli@$version"
    [ "$(trunk --version 2>/dev/null)" = "trunk $trunk_version" ] || cargo_install "trunk@$trunk_version" --locked
}

browser() {
    node_packages
    node tests/browser/support/chromium.js >/dev/null || apt_install chromium fonts-liberation
}

lint() {
    wasm_toolchain
    node_packages
    have shellcheck || apt_install shellcheck
    (cargo fmt --version && cargo clippy --version) >/dev/null 2>&1 || rustup component add rustfmt clippy
    has_wasm_target || [ -x /usr/bin/cargo-clippy ] || apt_install rust-web-clippy
}

rust
for part in "$@"; do
    case "$part" in
        page) page ;;
        browser) browser ;;
        lint) lint ;;
        *) echo "Usage: scripts/setup.sh [page] [browser] [lint]" >&2 && exit 2 ;;
    esac
done
