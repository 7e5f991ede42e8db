# shellcheck shell=bash
# Sourced by the other scripts, from the top of the checkout: where the tools and the builds live.

cache="${ADRIZA_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/adriza}"
wasm=wasm32-unknown-unknown
export PATH="$cache/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}"

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
have() { command -v "$1" >/dev/null 2>&1; }

has_wasm_target() {
    compgen -G "$(rustc --print target-libdir --target "$wasm" 2>/dev/null)/libcore-*.rlib" >/dev/null
}

# Debian's recent compiler comes with the source of the standard library, which it can build for wasm.
has_debian_rust() {
    [ -x /usr/bin/rustc ] && [ -e "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library/Cargo.toml" ]
}

wasm_linker() {
    local linker
    for linker in "$(rustc --print sysroot)"/lib/rustlib/*/bin/rust-lld /usr/bin/wasm-ld*; do
        if [ -x "$linker" ]; then
            echo "$linker"
            return
        fi
    done
    return 1
}

# Points this shell at a compiler that can build for the browser. That may not be the native one, and two
# compilers invalidate each other's build scripts, so it gets a target folder of its own.
use_wasm_toolchain() {
    export CARGO_TARGET_DIR="$CARGO_TARGET_DIR/wasm"
    has_wasm_target && return
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="$(wasm_linker)"
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
    export PATH="$cache/bin:$PWD/node_modules/.bin:/usr/bin:$PATH"
}
