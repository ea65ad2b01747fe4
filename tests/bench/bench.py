"""Prints the tables of docs/performance.md. `./dev bench` runs it, on a virtual display.

usage: bench.py BUILD [speed | front-end | growth | stepper | stages | window | hunt]...
"""
import sys
from pathlib import Path

import front_end
import growth
import hunt
import speed
import window
from timing import report_figures


def report_stepper(build: Path) -> None:
    report_figures("The stepper", build / "tests/bench/bench-stepper")


def report_stages(build: Path) -> None:
    report_figures("The stages, on 100,000 lines", build / "tests/bench/bench-stages")


PARTS = {"speed": speed.report, "front-end": front_end.report, "growth": growth.report,
         "stepper": report_stepper, "stages": report_stages,
         "window": window.report, "hunt": hunt.report}

if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(PARTS):
        sys.exit(__doc__)
    for part in sys.argv[2:] or PARTS:
        PARTS[part](Path(sys.argv[1]).resolve())
