"""From text to bytecode, and from nothing to a running program."""
import tempfile
from pathlib import Path

from timing import CPYTHON, print_table, time_in_turn

SMALL = 60_000
ROUNDS = 7
START_ROUNDS = 101

# For each extension: a start, a piece of ordinary code that is repeated with varying names and
# numbers, and an end. The piece does no looping when it is run, so compiling takes all the time.
PROGRAMS = {
    ".py": ("a = 1\n",
            "v{name} = a * 3 + {number}\nwhile v{name} < a:\n    v{name} = v{name} + 1\n"
            "if v{name} == 7 and a > 2:\n    print(v{name})\nelse:\n    b = v{name} - a\n",
            "print(a)\n"),
    ".sapy": ("$a = 1\n",
              "$v{name} = $a * 3 + {number}\nWHILE $v{name} < $a DO\n  $v{name} = $v{name} + 1\n"
              "NEXT\nIF $v{name} = 7 AND $a > 2 THEN\n  PRINT $v{name}\nELSE\n"
              "  $b = $v{name} - $a\nENDIF\n",
              "PRINT $a\n"),
    ".lisp": ("(BLOCK (SET a 1)\n",
              "(SET v{name} (ADD (MUL a 3) {number}))\n(WHILE (LT v{name} a)\n"
              "  (SET v{name} (ADD v{name} 1)))\n(IF (AND (EQ v{name} 7) (GT a 2))\n"
              "  (PRINT v{name})\n  (SET b (SUB v{name} a)))\n",
              "(PRINT a))\n"),
    ".lpo": ("var a = 1; var b = 0;\n",
             "b = a * 3 + {number};\nif (b == 7 && a == 2) {{\n  print b\n}} else {{\n"
             "  b = b + -a\n}};\n",
             "print a\n"),
    ".repeat": ("int result;\n{ int a; int b; a := 1;\n",
                "b := a * 3 + {number};\nrepeat\n  if a <= b then break else b := b + 1\n"
                "forever;\nif b = 7 and a <= 2 then\n  skip\nelse\n  b := b - a;\n",
                "result := a }\n"),
}


def write_program(path: Path, lines: int) -> Path:
    start, piece, end = PROGRAMS[path.suffix]
    pieces = (piece.format(name=chr(ord("a") + i % 26), number=i % 1000)
              for i in range(lines // piece.count("\n")))
    path.write_text(start + "".join(pieces) + end)
    return path


def prints_one(output: bytes) -> bool:
    return output.removeprefix(b"result = ") == b"1\n"


def throughput(cli: Path, scratch: Path, suffix: str) -> list[str]:
    commands = {lines: [cli, write_program(scratch / f"{lines}{suffix}", lines)]
                for lines in (SMALL, 10 * SMALL)}
    times = time_in_turn(commands, ROUNDS, prints_one)
    return [suffix, *(f"{lines / seconds / 1e6:.2f}" for lines, seconds in times.items())]


def report(build: Path) -> None:
    cli = build / "app/lavagna-cli"
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        print_table(f"Millions of lines a second, whole process, median of {ROUNDS}",
                    ["program", f"{SMALL:,} lines", f"{10 * SMALL:,} lines"],
                    [throughput(cli, scratch, suffix) for suffix in PROGRAMS])
        line = scratch / "line.py"
        line.write_text("print(1)\n")
        times = time_in_turn({"lavagna-cli": [cli, line], "CPython": [CPYTHON, line]},
                             START_ROUNDS, prints_one)
    print_table(f"A one-line program, median of {START_ROUNDS}", ["", "ms", "against CPython"],
                [[name, f"{seconds * 1000:.1f}", f"{seconds / times['CPython']:.2f}"]
                 for name, seconds in times.items()])
