#!/usr/bin/env bash
# Every linter. With "scripts", only the quick ones: shell and JavaScript.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/env.sh

say "Linting the scripts"
shellcheck --external-sources scripts/*.sh .ci/run
eslint --config scripts/eslint.config.js --max-warnings 0 benches scripts tests/browser www
tsc --project www/js
[ "${1:-}" = scripts ] && exit

say "Linting the Rust"
cargo fmt --check
cargo clippy --locked --all-targets -- -D warnings
scripts/page.sh check --locked
scripts/closure-calls.sh
