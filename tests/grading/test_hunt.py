"""`hunt`, against Lavagna behind a filter that plants a bug, and against the benchmark's students.

A hunt that is expected to find something ends when it has, so nothing here depends on the clock.
"""
import json
import os
import shlex
import signal
import subprocess
import sys
import time
from pathlib import Path

from harness import CLI, PATIENCE, ROOT, Terminal, cli, fails, holds, main, same, write

UNTIL_FOUND = ("--seconds", "100", "--seed", "1", "--max-findings")


def edited(language, edit, more=""):
    """The command of an interpreter that runs each program as the sed script `edit` rewrites it."""
    os.chmod(write("mine", f'#!/bin/sh\n{more}\nsed -E {shlex.quote(edit)} "$1" > $$.txt\nshift\n'
                           f'exec {shlex.quote(CLI)} --lang {language} $$.txt "$@"\n'), 0o755)
    return "./mine {}"


def student(language, *options):
    return shlex.join([sys.executable, "-S", "-X", "pycache_prefix=cache",
                       str(ROOT / "tests/bench/planted/interpret.py"), language, *options])


def hunt(language, command, count=1, *words):
    result = cli("hunt", "--lang", language, "--against", command, "--json", *UNTIL_FOUND,
                 str(count), *words, env={"PYTHONDONTWRITEBYTECODE": ""})
    same(result.status, 1)
    return json.loads(result.out)


def programs(report):
    return [finding["program"] for finding in report["findings"] if not finding["open"]]


def test_a_finding_in_json():
    report = hunt("lisp", edited("lisp", "s/MUL/ADD/g"))
    same((report["language"], report["seed"]), ("lisp", 1))
    assert report["runs"] > 1
    same(report["findings"], [{
        "title": "Arithmetic: the result is wrong", "open": False, "ntc": False,
        "rule": "Each operator works on its left operand and then its right, in that order.",
        "program": "(PRINT (MUL 7 2))\n", "input": "", "expected": "14\n", "actual": "9\n"}])
    same(hunt("lisp", "./mine {}"), report)


def test_real_bugs_of_students():
    for language, bug, program in [
            ("lisp", "or-of-constants", "(IF (OR TRUE TRUE) (PRINT 1) (PRINT 2))\n"),
            ("minipy", "last-newline", "print(1)"),
            ("lpo", "var-prefix", "var variable = 1\n")]:
        same(programs(hunt(language, student(language, "--bug", bug))), [program])


def test_a_bug_that_spoils_most_programs_is_one_finding_and_hides_no_other():
    report = hunt("lisp", edited("lisp", "s/SET/LET/g; s/MUL/ADD/g; s/ 00/ 0/"), 3)
    same(programs(report), ["(SET x 1)\n", "(PRINT (MUL 7 2))\n", "(PRINT 00)\n"])


def test_a_bug_that_no_probe_has_is_found_and_shrunk():
    report = hunt("lisp", edited("lisp", r"s/\(NOT \((AND|OR)/(NOT (NOT (\1/"))
    holds(programs(report)[0], "(NOT (")
    assert len(programs(report)[0].split()) <= 10, report


def test_an_open_point_is_a_note():
    report = hunt("lisp", edited("lisp", "s/DIV -7 2/DIV -8 2/; s/MUL 65536/MUL 0/"))
    same([(finding["title"], finding["open"]) for finding in report["findings"]],
         [("Large integers: the result is wrong", False),
          ("Another choice: how division rounds a negative result", True)])


def test_crashes_and_hangs():
    for trouble, title in (("kill -SEGV $$", "it crashes"), ("sleep 99", "it does not end")):
        command = edited("lisp", "", f'grep -q "PRINT 120" "$1" && {trouble}')
        holds(hunt("lisp", command)["findings"][0]["title"], title)


def test_lavagna_has_no_finding_against_itself():
    result = cli("hunt", "--lang", "sapy", "--against", f"{shlex.quote(CLI)} {{}}", "--seconds",
                 "2")
    same(result.status, 0)
    assert result.out.startswith("0 found, 0 noted, in "), result


def test_a_hunt_that_is_too_short_says_so():
    result = cli("hunt", "--lang", "lisp", "--against", edited("lisp", "", "sleep 0.1"),
                 "--seconds", "1")
    same(result.status, 0)
    holds(result.err, "before each rule was tried")


def test_the_findings_make_a_test_folder():
    command = edited("lisp", r"s/MUL/ADD/g; s/\(INPUT x\)/(SET x 0)/")
    write("found/finding01.out", "mine")
    result = cli("hunt", "--lang", "lisp", "--against", command, *UNTIL_FOUND, "2", "--out",
                 "found")
    holds(result.out, "FAIL Arithmetic: the result is wrong\n", "  │ (PRINT (MUL 7 2))\n",
          "  It should print:\n  │ 14\n  It printed:\n  │ 9\n", "Its input:\n  │ 12\n", "2 found")
    same(Path("found/finding01.out").read_text(), "mine")
    same(cli("test", "found").out, "2 passed, 0 failed\n")
    holds(cli("test", "found", "--against", command).out, "0 passed, 2 failed\n")


def test_an_interrupted_hunt_reports_what_it_has():
    command = edited("lisp", "s/SET/LET/", 'grep -q MUL "$1" && touch late && sleep 99')
    process = subprocess.Popen([CLI, "hunt", "--lang", "lisp", "--against", command],
                               stdout=subprocess.PIPE, text=True)
    deadline = time.monotonic() + PATIENCE
    while not os.path.exists("late") and time.monotonic() < deadline:
        time.sleep(0.01)
    process.send_signal(signal.SIGINT)
    holds(process.communicate(timeout=PATIENCE)[0], "(SET x 1)", "1 found")
    same(process.returncode, 1)


def test_progress_on_a_terminal():
    status, screen = Terminal("hunt", "--lang", "lisp", "--against", edited("lisp", "s/SET/LET/"),
                              *UNTIL_FOUND, "1").finish()
    same(status, 1)
    holds(screen, "%] runs: ", "\r\033[KFAIL Variables")


def test_an_interpreter_that_cannot_start_ends_the_hunt():
    result = cli("hunt", "--lang", "lpo", "--against", "false")
    same((result.status, result.out), (2, ""))
    holds(result.err, "fails on this trivial", "-i {}")


def test_misuse():
    fails(cli("hunt", "--against", "true"), 2, "--lang")
    for option, value in (("--seconds", "0"), ("--seconds", "nan"), ("--seed", "-1"),
                          ("--max-findings", "0"), ("--ignore", "(")):
        fails(cli("hunt", "--lang", "lisp", "--against", "true", option, value), 2, option)


main(globals())
