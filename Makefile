# Each target installs what it lacks. See docs/building.md.

SHELL := bash
PORT ?= 8080

.PHONY: run dist test lint bench

run: dist
	@node scripts/serve.js dist $(PORT)

dist:
	@scripts/setup.sh page
	@scripts/page.sh dist

test: dist
	@scripts/setup.sh browser
	cargo test --locked
	@scripts/page.sh spec

lint:
	@scripts/setup.sh lint
	@scripts/lint.sh

bench:
	@scripts/bench.sh
