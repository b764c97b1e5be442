PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
DEMO_VENV := .venv-demo
MDR := $(DEMO_VENV)/bin/mdr

C_DIR := src/mdrkit/kernels/c
C_FILES := $(wildcard $(C_DIR)/*.h $(C_DIR)/*/*.[ch])
KERNELS := $(patsubst $(C_DIR)/%/bind.c,src/mdrkit/kernels/_%.abi3.so,$(wildcard $(C_DIR)/*/bind.c))
WARNINGS := -Wall -Wextra -Wshadow -Wvla -Werror
PY_INCLUDE = $(shell $(BIN)/python -c "import sysconfig; print(sysconfig.get_path('include'))")

.PHONY: demo test lint bench fuzz sanitize kernels install-check

# A simulated downlink, from noisy soft symbols to values and a picture.
demo: $(DEMO_VENV)/stamp
	$(MDR) simulate -o demo/pass.soft --apid 11,528,800 -n 24 --period 1.78 --link noaa20 --format symbols --noise 3
	$(MDR) info demo/pass.soft
	$(MDR) packets demo/pass.soft -o demo/pass.pkt
	$(MDR) decode demo/pass.pkt --apid 11 --fields 'position_*'
	$(MDR) plot demo/pass.pkt --apid 800 -o demo/viirs_m4.png

test: $(VENV)/dev.stamp kernels
	$(BIN)/pytest -n auto

lint: $(VENV)/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/dev.stamp kernels
	$(BIN)/python -m tools.bench $(ARGS)

FUZZ_SECONDS ?= 600
fuzz: $(VENV)/dev.stamp kernels
	$(BIN)/python -c "import atheris" 2>/dev/null || $(BIN)/pip install -q -e ".[fuzz]"
	$(BIN)/python -m tools.fuzz --seconds $(FUZZ_SECONDS) $(ARGS)

sanitize: $(VENV)/dev.stamp
	$(BIN)/python -m tools.fuzz.sanitize $(ARGS)

install-check: $(VENV)/dev.stamp
	$(BIN)/python -m tools.check_install

# Rebuilds changed kernels in place, with warnings as errors.
kernels: $(KERNELS)

.SECONDEXPANSION:
src/mdrkit/kernels/_%.abi3.so: $$(wildcard $(C_DIR)/%/*) $(wildcard $(C_DIR)/*.h) | $(VENV)/dev.stamp
	$(CC) -std=c11 -O3 -shared -fPIC $(WARNINGS) -DPy_LIMITED_API=0x030B0000 \
		-I$(C_DIR) -isystem $(PY_INCLUDE) $(filter %.c,$^) -o $@.tmp && mv $@.tmp $@

$(VENV)/dev.stamp: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install -q -e ".[dev]"
	touch $@

$(DEMO_VENV)/stamp: pyproject.toml $(C_FILES)
	$(PYTHON) -m venv $(DEMO_VENV)
	$(DEMO_VENV)/bin/pip install -q -e ".[plot]"
	touch $@
