"""The same work in our languages and the peers', side by side."""
import statistics
import subprocess
import tempfile
from pathlib import Path

from timing import CPYTHON, Command, print_table, time_in_turn

WORKLOADS = Path(__file__).parent / "workloads"
ROUNDS = 5

OURS = {"Mini-Python": ".py", "Sapy": ".sapy", "LISP-like": ".lisp", "Repeat": ".repeat",
        "LPO": ".lpo"}
C = "gcc -O2"

# Each peer's command, and the files that it can take, best first. A .python file needs more of
# Python than Mini-Python has, and a .luajit one does without integer division.
PEERS = {
    "Lua 5.4": (["lua5.4"], [".lua"]),
    "LuaJIT -joff": (["luajit", "-joff"], [".luajit", ".lua"]),
    "LuaJIT": (["luajit"], [".luajit", ".lua"]),
    "PyPy": (["pypy3"], [".python", ".py"]),
    "CPython": ([CPYTHON], [".python", ".py"]),
}


def commands_for(name: str, cli: Path, scratch: Path) -> dict[str, Command]:
    stem = WORKLOADS / name
    subprocess.run(["gcc", "-O2", stem.with_suffix(".c"), "-o", scratch / name], check=True)
    runners = {**{language: ([str(cli)], [suffix]) for language, suffix in OURS.items()}, **PEERS}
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


def summarise(language: str, times: dict[str, dict[str, float]]) -> list[str]:
    def ratios(peer: str) -> dict[str, float]:
        return {name: row[peer] / row[language] for name, row in times.items()
                if language in row and peer in row}

    means = [f"{statistics.geometric_mean(ratios(peer).values()):.2f}" if ratios(peer) else ""
             for peer in (*PEERS, C)]
    worst, ratio = min(ratios("Lua 5.4").items(), key=lambda item: item[1])
    return [language, *means, f"{ratio:.2f} ({worst})"]


def report(build: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        times = {file.stem: measure(file.stem, build / "app/lavagna-cli", Path(scratch))
                 for file in sorted(WORKLOADS.glob("*.out"))}
    runners = [*OURS, *PEERS, C]
    print_table(f"Whole-process time in ms, median of {ROUNDS}", ["workload", *runners],
                [[name, *(f"{row[runner] * 1000:.0f}" if runner in row else ""
                          for runner in runners)] for name, row in times.items()])
    print_table("How many times as fast as each peer we are, as a geometric mean",
                ["language", *PEERS, C, "worst against Lua 5.4"],
                [summarise(language, times) for language in OURS])
