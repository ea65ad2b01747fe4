#!/usr/bin/env python3
"""Follows docs/extensions.md to the letter, outside the tree and against a staged install.

usage: test-walkthrough.py PAGE LAVAGNA-CLI MESON BUILD-FOLDER
"""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", page, re.MULTILINE | re.DOTALL)


def run(command, home, environment):
    return subprocess.run(command, cwd=home, env=environment, text=True, check=False,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


def follow(page, cli, meson, build, home):
    """Yields each step's name, whether it went well, and what it wrote."""
    environment = {"PATH": os.environ["PATH"], "HOME": str(home), "LC_ALL": "C.UTF-8"}
    program, expected = blocks(page, "text")
    (home / "rule.c").write_text(blocks(page, "c")[0])
    (home / "totals.sapy").write_text(program)

    done = run([meson, "install", "-C", build, "--no-rebuild", "--tags", "devel",
                "--destdir", home / "stage"], home, os.environ)
    yield "the header and the pkg-config file install", done.returncode == 0, done.stdout

    environment["PKG_CONFIG_LIBDIR"] = str(next(home.rglob("lavagna-extension.pc")).parent)
    done = run(["pkg-config", "--cflags", "lavagna-extension"], home, environment)
    yield "pkg-config follows a moved install", f"-I{home}/stage/" in done.stdout, done.stdout

    done = run([cli, "totals.sapy"], home, environment)
    yield "the statement is unknown at first", "no extension defines it" in done.stdout, done.stdout

    done = run(["sh", "-ec", blocks(page, "sh")[0]], home, environment)
    yield "the example builds in silence", (done.returncode, done.stdout) == (0, ""), done.stdout

    done = run([cli, "totals.sapy"], home, environment)
    yield "the program writes what the page says", done.stdout == expected, done.stdout

    (home / "rule.c").write_text(Path(__file__).with_name("unlinked.c").read_text())
    (home / "root.sapy").write_text("PRINT UNLINKED 1100\n")
    run(["sh", "-ec", blocks(page, "sh")[0].replace("rule.so", "unlinked.so")], home, environment)
    done = run([cli, "root.sapy"], home, environment)
    yield "a module need not link the maths library or GLib", done.stdout == "17\n", done.stdout


def main():
    page, cli, meson, build = (os.path.abspath(path) for path in sys.argv[1:])
    with tempfile.TemporaryDirectory() as home:
        steps = list(follow(Path(page).read_text(encoding="utf-8"), cli, meson, build, Path(home)))
    print(f"1..{len(steps)}")
    for number, (name, passed, output) in enumerate(steps, 1):
        print(f"{'ok' if passed else 'not ok'} {number} {name}")
        if not passed:
            print(output, file=sys.stderr)


main()
