"""How time grows with a program, on the shapes that could make it grow faster than they do."""
import tempfile
from collections.abc import Callable
from pathlib import Path

from timing import Command, print_table, time_in_turn

SMALL = 25_000
GROWTH = 4
ROUNDS = 7


def each(piece: str, count: int) -> str:
    return "".join(piece.format(this=index, next=index + 1) for index in range(count))


def references(count: int) -> str:
    return ("int result; proc set(ref x) { x := 1 }; { " + each("int v{this}; ", count)
            + each("set(v{this}); ", count) + "result := v0 }")


def procedures(count: int) -> str:
    return ("int result; " + each("proc p{this}(val n) {{ p{next}(n) }} ", count)
            + f"proc p{count}(val n) {{ result := n }}; p0(1)")


def labels(count: int) -> str:
    return "GOTO 0\n" + each("{this} GOTO {next}\n", count) + f"{count} PRINT 1\n"


def shared_pairs(count: int) -> str:
    return (f"var p = 0; var a = 0; var b = 0; var c = 0; foreach i in [0;{count}] {{"
            "p = (p, p); var d = (a, b); b = (b, c); c = (c, a); a = d }; if (p == a) { print 1 }")


def dictionary(count: int) -> str:
    return (f"var rows = {each('[{this}:0]', count // 1000)}; var row = {each('[{this}:0]', 1000)};"
            "var d = [0:1]; var k = 1; for (var i of rows) { for (var j of row) {"
            "k = k * 69069 + 1; d = d[k:1] } }; print d[0]")


def elements(count: int) -> str:
    return (f"var s = {{1}}; var x = 1; while (!(#s == {count})) {{"
            "x = x * 69069 + 1; s = s ++ {x} }; if (x in s) { print 1 }")


# For each row: how to write its program, which prints 1, and the options that it needs.
PROGRAMS: dict[str, tuple[Callable[[int], str], list[str]]] = {
    "variables passed by `ref`": (references, ["--lang", "repeat"]),
    "procedures that call the next": (procedures, ["--lang", "repeat"]),
    "labels that jump to the next": (labels, ["--lang", "sapy"]),
    "levels of shared pairs, compared": (shared_pairs, ["--lang", "lpo", "-ntc"]),
    "passes of `d = d[k:v]`": (dictionary, ["--lang", "lpo2024"]),
    "passes of `s = s ++ {x}`": (elements, ["--lang", "lpo2025"]),
}


def measure(cli: Path, scratch: Path, row: str) -> list[str]:
    write, options = PROGRAMS[row]
    commands: dict[int, Command] = {}
    for count in (SMALL, GROWTH * SMALL):
        path = scratch / f"{count}.txt"
        path.write_text(write(count))
        commands[count] = [cli, path, *options]
    small, large = time_in_turn(
        commands, ROUNDS, lambda output: output.removeprefix(b"result = ") == b"1\n").values()
    return [row, f"{small * 1000:.0f}", f"{large * 1000:.0f}", f"{large / small:.1f}"]


def report(build: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        print_table(f"Whole-process time in ms, median of {ROUNDS}; a ratio of {GROWTH} is linear",
                    ["what grows", f"{SMALL:,}", f"{GROWTH * SMALL:,}", "ratio"],
                    [measure(build / "app/lavagna-cli", Path(folder), row) for row in PROGRAMS])
