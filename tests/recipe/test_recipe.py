"""Follows "Adding a language" in the manual, on a copy of the source, with the toy Tally."""
import atexit
import functools
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from harness import ROOT, holds, main, same, write

SUITES = {
    "programs/test-programs": "/programs/tally",
    "programs/test-detection": "/detection",
    "properties/test-properties": "/tally",
    "properties/test-derivations": "/tally",
    "properties/test-mistakes": "/tally",
    "properties/test-probes": "/tally",
}


def run(*words):
    done = subprocess.run(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert done.returncode == 0, done.stdout[-3000:]
    return done.stdout


@functools.cache
def built():
    """The build folder of a copy that has the toy's folder, and its id in the list."""
    copy = Path(tempfile.mkdtemp()) / "source"
    atexit.register(shutil.rmtree, copy.parent)
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "build-*"))
    languages = copy / "interpreter/languages"
    shutil.copytree(Path(__file__).parent / "tally", languages / "tally")
    text, count = re.subn(r"(language_folders = \[[^]]*?),?\s*\]", r"\1, 'tally']",
                          (languages / "meson.build").read_text())
    same(count, 1)
    (languages / "meson.build").write_text(text)
    build = copy / "build"
    run("meson", "setup", build, copy, "-Dwindow=false", "-Dbuildtype=plain")
    run("ninja", "-C", build, "app/lavagna-cli", *("tests/" + name for name in SUITES))
    return build


def test_the_command_line_knows_it():
    program = built() / "app/lavagna-cli"
    same(run(program, write("a.tally", "show 6 + 1")), "7\n")
    same(run(program, write("a.txt", "let x = 2; show x")), "2\n")
    holds(run(program, "--help"), ", tally")
    holds(run(program, "grammar", "--lang", "tally"), 'block = "{" sequence "}"\n')
    holds(run(program, "tree", "--concrete", "a.tally"), "PLUS +")
    holds(run(program, "hunt", "--lang", "tally", "--against", program, "--seconds", "1"),
          "0 found")
    holds((built() / "data/desktop/lavagna-cli.1").read_text(), ", Tally", ", tally")


def test_every_general_test_takes_it_in():
    for suite, path in SUITES.items():
        report = run(built() / "tests" / suite, "-r", path)
        assert re.search(r"^ok \d+ .*tally", report, re.M), suite


main(globals())
