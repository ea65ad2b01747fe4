"""Timing whole processes, and printing the tables that the benchmarks make."""
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

Command = Sequence[str | Path]
Key = TypeVar("Key")

# Debian's own interpreter, as one from a version manager starts through a slow script.
CPYTHON = "/usr/bin/python3"

# A variable such as PYTHONUNBUFFERED would put the peers at a disadvantage.
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}


def time_once(command: Command) -> tuple[float, bytes]:
    """Returns the seconds that a command takes from start to exit, and what it prints."""
    with tempfile.TemporaryFile() as output:
        # Going through subprocess would add a millisecond of Python's own to each time.
        redirection = [(os.POSIX_SPAWN_DUP2, output.fileno(), 1)]
        start = time.perf_counter()
        child = os.posix_spawnp(command[0], tuple(command), ENVIRONMENT, file_actions=redirection)
        status = os.waitpid(child, 0)[1]
        seconds = time.perf_counter() - start
        if status != 0:
            sys.exit(f"{' '.join(map(str, command))} failed")
        output.seek(0)
        return seconds, output.read()


def time_in_turn(commands: Mapping[Key, Command], rounds: int,
                 is_right: Callable[[bytes], bool], warm_up: bool = False) -> dict[Key, float]:
    """Returns each command's median time. They take turns, so that noise falls on all alike.

    A warm-up runs each once more before it is timed. A very short time otherwise depends on how
    much of the processor's caches the command before it took over.
    """
    times: dict[Key, list[float]] = {key: [] for key in commands}
    for _ in range(rounds):
        for key, command in commands.items():
            if warm_up:
                time_once(command)
            seconds, output = time_once(command)
            if not is_right(output):
                sys.exit(f"wrong result from {' '.join(map(str, command))}: {output[-80:]!r}")
            times[key].append(seconds)
    return {key: statistics.median(samples) for key, samples in times.items()}


def print_table(title: str, heading: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Prints a Markdown table, padded so that it reads well in a terminal too."""
    widths = [max(map(len, column)) for column in zip(heading, *rows)]
    print(f"\n{title}\n")
    for row in (heading, ["-" * width for width in widths], *rows):
        print("| " + " | ".join(map(str.ljust, row, widths)) + " |", flush=True)


def report_figures(title: str, program: Path) -> None:
    """Prints the lines of name, value and unit that a benchmark written in C gives."""
    lines = subprocess.run([program], stdout=subprocess.PIPE, text=True, check=True).stdout
    print_table(title, ["figure", "value", "unit"],
                [line.split("\t") for line in lines.splitlines() if line.count("\t") == 2])
