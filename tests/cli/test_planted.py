"""The interpreters that `hunt` is measured on: each is right until a bug is planted in it."""
import functools
import re
import subprocess
import sys
import tomllib

from harness import PATIENCE, ROOT, cli, main, same, write

PLANTED = ROOT / "tests/bench/planted"
BUGS = tomllib.loads((PLANTED / "bugs.toml").read_text())

FIXED_WORDS = re.compile(r"\(ERROR|\w*( ?[Ee]rror):")


def outcome(status, out, err):
    """The output, and the fixed words that start the error line; a traceback has none."""
    return status, out, FIXED_WORDS.match(err)[0] if err else ""


def student(language, words, feed=""):
    done = subprocess.run([sys.executable, "-S", "-X", "pycache_prefix=cache",
                           PLANTED / "interpret.py", language, *words], input=feed, text=True,
                          capture_output=True, timeout=PATIENCE, env={"LC_ALL": "C.UTF-8"})
    return outcome(done.returncode, done.stdout, done.stderr)


def check_witnesses(language):
    for name, bug in BUGS[language].items():
        words = [*bug.get("options", []), write("witness.txt", bug["witness"])]
        feed = bug.get("input", "")
        ours = outcome(*cli("--lang", language, *words, feed=feed))
        same((name, student(language, words, feed)), (name, ours))
        assert student(language, ["--bug", name, *words], feed) != ours, f"{name} does not show"


for each in BUGS:
    globals()[f"test_witnesses_of_{each}"] = functools.partial(check_witnesses, each)


def test_other_choices_differ_on_an_open_point():
    for language, program, ours, theirs in [
            ("lisp", "(PRINT (DIV -7 2))", "-3", "-4"),
            ("minipy", "print(-7 // 2)", "-4", "-3"),
            ("sapy", "PRINT 65536 * 65536", "0", "4294967296"),
            ("repeat", "int x; x := 4294967296 * 4294967296", "x = 0", f"x = {2 ** 64}"),
            ("lpo", "print 65536 * 65536", "0", "4294967296")]:
        path = write("open.txt", program)
        same(student(language, [path])[1], ours + "\n")
        same(student(language, ["--other-choices", path])[1].splitlines()[1:], [theirs])


main(globals())
