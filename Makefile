PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip --disable-pip-version-check --quiet
INSTALL := $(PIP) install --constraint requirements.lock --editable
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: run setup test lint bench bench-parts messages lock

## Serve the site. Options go in ARGS: make run ARGS="--port 8080"
run: setup
	$(BIN)/adele serve $(ARGS)

setup: static/vendor/.built

## Run the tests. Options go in ARGS: make test ARGS="-k dates"
test: setup .venv/.dev
	$(BIN)/python -m tests.chromium
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 $(ARGS)

lint: node_modules/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	node_modules/.bin/eslint
	.ci/check-js-types

## Measure the server at three sizes; it takes about an hour. Options go in ARGS: see docs/performance.md
bench: setup
	$(BIN)/python -m benchmarks.scale $(ARGS)

## The other measurements that the manual gives.
bench-parts: setup
	for name in carrying versions images archive limits forms crowd; do $(BIN)/python -m benchmarks.$$name || exit; done

## Update, then compile, the French catalogues. This alone needs GNU gettext.
messages: .venv/.installed
	for domain in django djangojs; do \
	    $(BIN)/adele makemessages --locale fr --domain $$domain --no-location --no-obsolete \
	        --ignore node_modules --ignore static/vendor --ignore tests --ignore build || exit; \
	done
	$(BIN)/adele compilemessages --locale fr --ignore .venv

## Pin the Python packages. To upgrade them: make lock ARGS=--upgrade
lock: .venv/.dev
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 --quiet \
	    --no-annotate --custom-compile-command "make lock" --output-file requirements.lock $(ARGS)

.venv/.installed: requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit("ADELE needs Python 3.11 or later: try make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	@echo "Installing the Python packages in .venv/ (once; it takes a minute)"
	$(PYTHON) -m venv .venv
	$(INSTALL) ".[assets]"
	@touch $@

.venv/.dev: .venv/.installed
	$(INSTALL) ".[assets,dev]"
	@touch $@

static/vendor/.built: .venv/.installed package-lock.json adele/assets.py
	$(BIN)/python -m adele.assets
	@touch $@

node_modules/.dev: .venv/.dev static/vendor/.built
	$(BIN)/npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
	@touch $@
