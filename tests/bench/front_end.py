"""From text to bytecode, and from nothing to a running program."""
import tempfile
from pathlib import Path

from timing import CPYTHON, Command, print_table, time_in_turn

SMALL = 60_000
ROUNDS = 7
START_ROUNDS = 101

# For each file: a start, a piece of code that is repeated with varying names and numbers, and an
# end. The piece does no looping when it is run, so compiling takes all the time.
PROGRAMS = {
    "mixed.py": (
        "a = 1\n",
        "v{name} = a * 3 + {number}\nwhile v{name} < a:\n    v{name} = v{name} + 1\n"
        "if v{name} == 7 and a > 2:\n    print(v{name})\nelse:\n    b = v{name} - a\n",
        "print(a)\n"),
    "mixed.sapy": (
        "$a = 1\n",
        "$v{name} = $a * 3 + {number}\nWHILE $v{name} < $a DO\n  $v{name} = $v{name} + 1\n"
        "NEXT\nIF $v{name} = 7 AND $a > 2 THEN\n  PRINT $v{name}\nELSE\n"
        "  $b = $v{name} - $a\nENDIF\n",
        "PRINT $a\n"),
    "mixed.lisp": (
        "(BLOCK (SET a 1)\n",
        "(SET v{name} (ADD (MUL a 3) {number}))\n(WHILE (LT v{name} a)\n"
        "  (SET v{name} (ADD v{name} 1)))\n(IF (AND (EQ v{name} 7) (GT a 2))\n"
        "  (PRINT v{name})\n  (SET b (SUB v{name} a)))\n",
        "(PRINT a))\n"),
    "mixed.lpo": (
        "var a = 1; var b = 0;\n",
        "b = a * 3 + {number};\nif (b == 7 && a == 2) {{\n  print b\n}} else {{\n"
        "  b = b + -a\n}};\n",
        "print a\n"),
    "mixed.repeat": (
        "int result;\n{ int a; int b; a := 1;\n",
        "b := a * 3 + {number};\nrepeat\n  if a <= b then break else b := b + 1\n"
        "forever;\nif b = 7 and a <= 2 then\n  skip\nelse\n  b := b - a;\n",
        "result := a }\n"),
    "names.py": ("a = 1\n", "v{index} = a * 3 + {index}\n", "print(a)\n"),
    "dense.py": ("a = 1\n", "b=(a+{number})*(a-3)//7+a*a-2\n", "print(a)\n"),
}


def write_program(scratch: Path, file: str, lines: int) -> Path:
    start, piece, end = PROGRAMS[file]
    path = scratch / f"{lines}-{file}"
    pieces = (piece.format(name=chr(ord("a") + i % 26), number=i % 1000, index=i)
              for i in range(lines // piece.count("\n")))
    path.write_text(start + "".join(pieces) + end)
    return path


def prints_one(output: bytes) -> bool:
    return output.removeprefix(b"result = ") == b"1\n"


def throughput(cli: Path, scratch: Path, file: str) -> list[str]:
    commands = {lines: [cli, write_program(scratch, file, lines)]
                for lines in (SMALL, 10 * SMALL)}
    times = time_in_turn(commands, ROUNDS, prints_one)
    return [file, *(f"{lines / seconds / 1e6:.2f}" for lines, seconds in times.items())]


def start_up(cli: Path, scratch: Path) -> list[list[str]]:
    """Without -S, CPython's start depends on the packages that the machine has."""
    line = scratch / "line.py"
    line.write_text("print(1)\n")
    commands: dict[str, Command] = {"lavagna-cli": [cli, line], "CPython": [CPYTHON, line],
                                    "CPython -S": [CPYTHON, "-S", line], "echo": ["echo", "1"]}
    times = time_in_turn(commands, START_ROUNDS, prints_one, warm_up=True)
    return [[name, f"{seconds * 1000:.1f}", f"{seconds / times['CPython']:.2f}",
             f"{seconds / times['CPython -S']:.2f}"] for name, seconds in times.items()]


def report(build: Path) -> None:
    cli = build / "app/lavagna-cli"
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        print_table(f"Millions of lines a second, whole process, median of {ROUNDS}",
                    ["program", f"{SMALL:,} lines", f"{10 * SMALL:,} lines"],
                    [throughput(cli, scratch, file) for file in PROGRAMS])
        print_table(f"A one-line program, median of {START_ROUNDS}",
                    ["", "ms", "against CPython", "against CPython -S"], start_up(cli, scratch))
