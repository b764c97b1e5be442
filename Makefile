PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

C_DIR := src/mdrkit/kernels/c
KERNELS := $(patsubst $(C_DIR)/%/bind.c,src/mdrkit/kernels/_%.abi3.so,$(wildcard $(C_DIR)/*/bind.c))
WARNINGS := -Wall -Wextra -Wshadow -Wvla -Werror
PY_INCLUDE = $(shell $(BIN)/python -c "import sysconfig; print(sysconfig.get_path('include'))")

.PHONY: test lint kernels

test: $(VENV)/dev.stamp
	$(BIN)/pytest -n auto

lint: $(VENV)/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Rebuilds changed kernels in place, with warnings as errors.
kernels: $(KERNELS)

.SECONDEXPANSION:
src/mdrkit/kernels/_%.abi3.so: $$(wildcard $(C_DIR)/%/*) $(wildcard $(C_DIR)/*.h)
	$(CC) -std=c11 -O3 -shared -fPIC $(WARNINGS) -DPy_LIMITED_API=0x030B0000 \
		-I$(C_DIR) -isystem $(PY_INCLUDE) $(filter %.c,$^) -o $@.tmp && mv $@.tmp $@

$(VENV)/dev.stamp: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install -q -e ".[dev]"
	touch $@
