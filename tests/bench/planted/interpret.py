"""Interpreters written as a student would write them, for `lavagna-cli hunt` to be measured on.

usage: python3 -S interpret.py LANGUAGE [--bug NAME] [--other-choices] [--pad] [-ntc] FILE

  --bug NAME       plant one of the bugs of bugs.toml
  --other-choices  differ from Lavagna where the course leaves a choice, with a banner and prompts
  --pad            sleep, so that a run takes at least 50 ms
"""
import sys
import time

from common import Failure, Options, read_program

PADDED_SECONDS = 0.05


def seconds_since_start() -> float:
    """Linux counts the nanoseconds for which a process has run, and has waited for a core."""
    with open("/proc/self/schedstat", "rb") as file:
        return sum(map(int, file.read().split()[:2])) / 1e9


def main(words: list[str]) -> int:
    if len(words) < 2:
        sys.exit(__doc__)
    Options.bug = words[words.index("--bug") + 1] if "--bug" in words else ""
    Options.other_choices = "--other-choices" in words
    Options.checks_types = "-ntc" not in words
    path = [word for word in words if word != "-ntc"][-1]

    # A hunt starts thousands of these, so only the language in hand is loaded.
    language = __import__(words[0])
    if Options.other_choices:
        print(f"Welcome to my {words[0]} interpreter, version 1.0")
    try:
        language.run(read_program(path))
    except Failure as failure:
        sys.stdout.flush()
        print(language.error_line(failure), file=sys.stderr)
        return 1
    finally:
        if "--pad" in words:
            time.sleep(max(0, PADDED_SECONDS - seconds_since_start()))
    return 0


if __name__ == "__main__":
    sys.setrecursionlimit(200_000)
    sys.exit(main(sys.argv[1:]))
