# Each target installs what it lacks. See docs/building.md.

SHELL := bash
PORT ?= 8080

.PHONY: run dist test lint bench

run: dist
	@node scripts/serve.js dist $(PORT)

dist:
	@scripts/setup.sh page
	@scripts/page.sh dist

# The page is built beside the native tests, since most of its build uses one core.
test:
	@scripts/setup.sh page browser
	@scripts/page.sh dist & page=$$!; cargo test --locked --no-fail-fast; native=$$?; wait $$page && exit $$native
	@scripts/page.sh spec

lint:
	@scripts/setup.sh lint
	@scripts/lint.sh

bench:
	@scripts/bench.sh
