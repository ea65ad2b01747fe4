"""How well `lavagna-cli hunt` finds the bugs of tests/bench/planted, and whether it invents any."""
import json
import os
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
import tomllib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from timing import CPYTHON, ENVIRONMENT, print_table

PLANTED = Path(__file__).resolve().parent / "planted"
BUGS = tomllib.loads((PLANTED / "bugs.toml").read_text())
SECONDS = 20
LONG_SECONDS = 30

# A padded run sleeps for about half of its time, so more hunts at once would wait for a core.
SIDE_BY_SIDE = 2

# A finding that takes this long is one on which the bug makes a loop endless.
REPLAY_SECONDS = 2

# One for each language. Some spoil most programs, and some show in several ways.
LONG_HUNTS = [("lisp", "left-operand-in-a-field"), ("minipy", "if-needs-parentheses"),
              ("sapy", "one-limit-for-all-loops"), ("repeat", "static-scope"),
              ("lpo", "var-prefix"), ("lpo2024", "keys-sorted-as-text"),
              ("lpo2025", "union-in-place"), ("lpo2026", "product-before-join")]


@dataclass
class Finding:
    title: str
    program: str
    input: str


@dataclass
class Hunt:
    seconds: float
    runs: int
    findings: list[Finding]  # those that are not open


def count_tokens(program: str) -> int:
    """Lavagna's own lexers would not do, as they stop at the mistake that a finding may hold."""
    return len(re.findall(r'"[^"\n]*"|\$?\w+|[<>=!:]=|<>|//|&&|\+\+|!!|\S', program))


@dataclass
class Hunter:
    cli: Path
    scratch: Path

    def student(self, language: str, *options: str) -> list[str]:
        return [CPYTHON, "-S", "-X", f"pycache_prefix={self.scratch}",
                str(PLANTED / "interpret.py"), language, *options]

    def hunt(self, language: str, options: list[str], limits: list[str]) -> Hunt:
        against = shlex.join(self.student(language, "--pad", *options)) + " {}"
        start = time.perf_counter()
        done = subprocess.run([str(self.cli), "hunt", "--lang", language, "--against", against,
                               "--json", "--seed", os.environ.get("HUNT_SEED", "1"), *limits],
                              capture_output=True, text=True, env=ENVIRONMENT)
        if done.returncode not in (0, 1):
            sys.exit(f"the hunt against {against} failed: {done.stderr}")
        result = json.loads(done.stdout)
        return Hunt(time.perf_counter() - start, result["runs"],
                    [Finding(finding["title"], finding["program"], finding["input"])
                     for finding in result["findings"] if not finding["open"]])

    def replay(self, finding: Finding, command: list[str]) -> tuple[bytes, bytes] | None:
        with tempfile.NamedTemporaryFile(dir=self.scratch, buffering=0) as file:
            file.write(finding.program.encode())
            try:
                done = subprocess.run([*command, file.name], input=finding.input.encode(),
                                      capture_output=True, timeout=REPLAY_SECONDS, env=ENVIRONMENT)
            except subprocess.TimeoutExpired:
                return None
        return done.stdout, done.stderr

    def shows_bug(self, finding: Finding, language: str, bug: str) -> bool:
        """A finding counts only if the interpreter behaves otherwise on it without the bug."""
        commands = [self.student(language), self.student(language, "-ntc")]
        return any(self.replay(finding, command) != self.replay(finding, [*command, "--bug", bug])
                   for command in commands)

    def find(self, language: str, bug: str) -> tuple[float, int] | None:
        """Returns the seconds that the bug took to find, and the finding's tokens."""
        hunt = self.hunt(language, ["--bug", bug],
                         ["--seconds", str(SECONDS), "--max-findings", "1"])
        for finding in hunt.findings:
            if self.shows_bug(finding, language, bug):
                return hunt.seconds, count_tokens(finding.program)
        return None


def summarize(label: str, results: dict[tuple[str, str], tuple[float, int] | None]) -> list[str]:
    found = {key: result for key, result in results.items() if result and result[0] <= SECONDS}
    row = [label, f"{len(found)} of {len(results)}"]
    if not found:
        return row + [""] * 4
    seconds = [result[0] for result in found.values()]
    ratios = [result[1] / count_tokens(BUGS[language][bug]["witness"])
              for (language, bug), result in found.items()]
    return row + [f"{figure:.1f}" for figures in (seconds, ratios)
                  for figure in (statistics.median(figures), max(figures))]


def report_bugs(hunter: Hunter, pool: ThreadPoolExecutor) -> None:
    keys = [(language, bug) for language in BUGS for bug in BUGS[language]]
    results = dict(zip(keys, pool.map(lambda key: hunter.find(*key), keys)))
    print_table(f"Each planted bug, hunted for {SECONDS} s at 50 ms a run",
                ["language", "bug", "kind", "seconds", "tokens", "witness's tokens"],
                [[language, bug, BUGS[language][bug]["kind"],
                  *([f"{result[0]:.1f}", str(result[1])] if result else ["missed", ""]),
                  str(count_tokens(BUGS[language][bug]["witness"]))]
                 for (language, bug), result in results.items()])
    rows = [summarize(language, {key: results[key] for key in keys if key[0] == language})
            for language in BUGS]
    print_table(f"Found within {SECONDS} s; a size is the finding's tokens over the witness's",
                ["language", "found", "median s", "longest s", "median size", "largest size"],
                [*rows, summarize("all", results)])


def report_findings(title: str, hunter: Hunter, pool: ThreadPoolExecutor, seconds: int,
                    students: list[tuple[str, list[str]]], expected: int) -> None:
    """Prints how many findings each hunt gives, and shows them where there are too many."""
    limits = ["--seconds", str(seconds)]
    hunts = list(pool.map(lambda student: hunter.hunt(student[0], student[1], limits), students))
    print_table(f"{title}, hunted for {seconds} s; the aim is {expected}",
                ["language", "options", "runs", "findings"],
                [[language, " ".join(options), str(hunt.runs), str(len(hunt.findings))]
                 for (language, options), hunt in zip(students, hunts)])
    for (language, options), hunt in zip(students, hunts):
        for finding in hunt.findings if len(hunt.findings) > expected else []:
            print(f"{' '.join([language, *options])}: {finding.title}: {finding.program!r}")


def report(build: Path) -> None:
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(SIDE_BY_SIDE) as pool:
        hunter = Hunter(build / "app/lavagna-cli", Path(folder))
        report_bugs(hunter, pool)
        report_findings("Interpreters without a bug", hunter, pool, SECONDS,
                        [(language, options.split()) for language in BUGS
                         for options in ("", "--other-choices")], expected=0)
        report_findings("Interpreters with one bug", hunter, pool, LONG_SECONDS,
                        [(language, ["--bug", bug]) for language, bug in LONG_HUNTS], expected=1)
