"""Runs the benchmarks and prints one Markdown table."""

from __future__ import annotations

import argparse
import importlib
import pkgutil

import tools.bench
from tools.bench.harness import Row


def _line(row: Row) -> str:
    goals = [
        f"{sign} {bound:g}"
        for sign, bound in ((">=", row.at_least), ("<=", row.at_most))
        if bound is not None
    ]
    goal = ", ".join(goals) + ("" if row.reached else " (missed)")
    value = f"{row.value:,.0f}" if abs(row.value) >= 100 else f"{row.value:.3g}"
    return f"| {row.work} | {row.against} | {value} {row.unit} | {goal} | {row.detail} |"


def main() -> None:
    modules = {
        found.name: importlib.import_module(f"tools.bench.{found.name}")
        for found in pkgutil.iter_modules(tools.bench.__path__)
        if found.name != "__main__"
    }
    suites = [name for name, module in modules.items() if hasattr(module, "run")]
    parser = argparse.ArgumentParser(prog="python -m tools.bench", description=__doc__)
    parser.add_argument("suites", nargs="*", help=f"any of: {', '.join(suites)}")
    parser.add_argument("--scale", type=float, default=1.0, help="multiplies each input's size")
    options = parser.parse_args()
    print("| Work | Against | Result | Goal | Detail |\n|---|---|---|---|---|")
    for name in options.suites or suites:
        try:
            print(*map(_line, modules[name].run(options.scale)), sep="\n", flush=True)
        except FileNotFoundError as lack:
            print(f"| {name} | | not run | | {lack} |")


main()
