"""The same work in our languages and the peers', side by side."""
import statistics
import subprocess
import tempfile
from collections.abc import Collection
from pathlib import Path

from timing import CPYTHON, Command, print_table, time_in_turn

WORKLOADS = Path(__file__).parent / "workloads"
ROUNDS = 5

Times = dict[str, dict[str, float]]  # by workload, and then by runner

OURS = {"Mini-Python": ".py", "Sapy": ".sapy", "LISP-like": ".lisp", "Repeat": ".repeat",
        "LPO": ".lpo"}
C = "gcc -O2"
LUA = "Lua 5.4"
PLAIN = " --no-native"

# Each peer's command, and the files that it can take, best first. A .python file needs more of
# Python than Mini-Python has, and a .luajit one does without integer division.
PEERS = {
    LUA: (["lua5.4"], [".lua"]),
    "LuaJIT -joff": (["luajit", "-joff"], [".luajit", ".lua"]),
    "LuaJIT": (["luajit"], [".luajit", ".lua"]),
    "PyPy": (["pypy3"], [".python", ".py"]),
    "CPython": ([CPYTHON], [".python", ".py"]),
}


def commands_for(name: str, cli: Path, scratch: Path) -> dict[str, Command]:
    stem = WORKLOADS / name
    subprocess.run(["gcc", "-O2", stem.with_suffix(".c"), "-o", scratch / name], check=True)
    runners = {language + option: ([str(cli), *option.split()], [suffix])
               for language, suffix in OURS.items() for option in ("", PLAIN)} | PEERS
    commands: dict[str, Command] = {}
    for runner, (words, suffixes) in runners.items():
        files = [file for file in map(stem.with_suffix, suffixes) if file.exists()]
        if files:
            commands[runner] = [*words, files[0]]
    return {**commands, C: [scratch / name]}


def measure(name: str, cli: Path, scratch: Path) -> dict[str, float]:
    """Times a workload. Every output must be the first one, which must end as NAME.out does."""
    last_line = (WORKLOADS / f"{name}.out").read_bytes()
    first: list[bytes] = []

    def is_right(output: bytes) -> bool:
        output = output.removeprefix(b"result = ")
        if not first:
            first.append(output)
        return output == first[0] and output.splitlines(keepends=True)[-1:] == [last_line]

    return time_in_turn(commands_for(name, cli, scratch), ROUNDS, is_right)


def ratios(times: Times, runner: str, peer: str) -> dict[str, float]:
    """How many times as fast as `peer` the runner is, on each workload that both have."""
    return {name: row[peer] / row[runner] for name, row in times.items()
            if runner in row and peer in row}


def mean(figures: Collection[float]) -> str:
    return f"{statistics.geometric_mean(figures):.2f}" if figures else ""


def worst(figures: dict[str, float]) -> str:
    name = min(figures, key=figures.__getitem__)
    return f"{figures[name]:.2f} ({name})"


def summarise(language: str, times: Times) -> list[str]:
    return [language, *(mean(ratios(times, language, peer).values()) for peer in (*PEERS, C)),
            worst(ratios(times, language, "LuaJIT"))]


def summarise_interpreter(times: Times) -> list[list[str]]:
    lua = {language: ratios(times, language + PLAIN, LUA) for language in OURS}
    native = {language: ratios(times, language + PLAIN, language) for language in OURS}
    rows = [[language, mean(lua[language].values()), mean(native[language].values()),
             worst(lua[language])] for language in OURS]
    return [*rows, ["all", *(mean([ratio for row in table.values() for ratio in row.values()])
                             for table in (lua, native)), ""]]


def report(build: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        times = {file.stem: measure(file.stem, build / "app/lavagna-cli", Path(scratch))
                 for file in sorted(WORKLOADS.glob("*.out"))}
    runners = [*OURS, *PEERS, C]
    print_table(f"Whole-process time in ms, median of {ROUNDS}", ["workload", *runners],
                [[name, *(f"{row[runner] * 1000:.0f}" if runner in row else ""
                          for runner in runners)] for name, row in times.items()])
    print_table("How many times as fast as each peer we are, as a geometric mean",
                ["language", *PEERS, C, "worst against LuaJIT"],
                [summarise(language, times) for language in OURS])
    print_table("The same with --no-native",
                ["language", LUA, "with native code", f"worst against {LUA}"],
                summarise_interpreter(times))
