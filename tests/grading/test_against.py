"""`lavagna-cli test --against`, with small scripts standing in for students' interpreters."""
import os
import resource
import select
import shlex
import signal
import subprocess
from pathlib import Path

from harness import CLI, PATIENCE, cli, fails, holds, main, prints, same, write

PASSED = "1 passed, 0 failed\n"
DIVIDE = "(BLOCK (PRINT 1) (PRINT (DIV 1 0)))"


def interpreter(script):
    """It gets the trivial programs right, and does what `script` says on any other."""
    start = f'for word; do case $word in */trivial.*) exec {shlex.quote(CLI)} "$word"; esac; done'
    os.chmod(write("my interpreter", f"#!/bin/sh\n{start}\n{script}"), 0o755)
    return "'./my interpreter'"


def against(script, *words, arguments=""):
    return cli("test", ".", "--against", interpreter(script) + arguments, *words)


def test_lavagna_agrees_with_itself():
    write("a.txt", DIVIDE)
    write("b.sapy", "INPUT $a\nPRINT $a")
    write("b.in", "è")
    write("c.sapy", 'PRINT "Error: only a string"\nPRINT 2')
    write("failure/static-semantics/a.lpo", "print fst 1")
    write("failure/static-semantics-only/a.lpo", "print 1 == true")
    for form in (" {}", "", " -i", " --program={}"):
        prints(cli("test", ".", "--against", shlex.quote(CLI) + form), "5 passed, 0 failed\n")


def test_our_result_stands_in_for_an_expectation():
    write("a.py", "print(1)\nprint(2)")
    prints(against("printf '1 \\r\\n2'"), PASSED)
    result = against("echo 1; echo 3")
    same(result.status, 1)
    holds(result.out, "differs at line 2", "-    2 │ 2\n", "+    2 │ 3\n")
    write("a.out", "1\n3\n")
    prints(against("echo 1; echo 3"), PASSED)


def test_without_our_result_it_is_skipped():
    write("a.py", "while True:\n    x = 1\n")
    holds(against("true", "--timeout=0.1").out, "SKIP a.py", "0 passed, 0 failed")


def test_an_error_on_either_stream_with_any_status():
    write("a.txt", DIVIDE)
    for report in ("echo '(ERROR in evaluator: no )'", "echo '(ERROR in evaluator: no )' >&2",
                   "echo 'Errore: diviso zero'", "echo 'Runtime error at 3' >&2"):
        for status in (0, 1, 255):
            prints(against(f"echo 1; {report}; exit {status}"), PASSED)
    prints(against("echo 1; echo 'oh dear' >&2; exit 1"), PASSED)
    holds(against("echo 1; echo '(ERROR in parser: no )'").out, "but there was a syntax error")
    holds(against("echo 1; echo 'finished, 0 errors' >&2").out, "but there was no error")
    holds(against("echo 2; echo '(ERROR in evaluator: no )'").out, "differs at line 1")


def test_an_unexpected_error():
    write("a.py", "print(1)")
    holds(against("echo 1; exit 3").out, "expected no error", "exit status 3")


def test_a_crash_is_not_a_reported_error():
    write("FAIL_a.txt", DIVIDE)
    for script, part in (
        ("echo '(ERROR in evaluator: no )'; kill -SEGV $$", "crashed: Segmentation fault"),
        ("exit 136", "crashed: Floating point"),
        ("echo 'Exception in thread \"main\" java.lang.Error' >&2; exit 1", "crashed: Exception"),
        ("./not-built", "could not be started"),
    ):
        holds(against("ulimit -c 0; " + script).out, part, "0 passed, 1 failed")


def test_time_and_output_are_bounded():
    write("FAIL_a.txt", DIVIDE)
    holds(against("exec >&- 2>&-; sleep 999", "--timeout=0.1").out, "timed out", "1 failed")
    for script in ("yes", "yes >&2", "cat /dev/zero"):
        holds(against(script).out, "16 MiB", "1 failed")


def open_lifeline():
    """A pipe that stays open for as long as any process that inherited it lives."""
    os.mkfifo("lifeline")
    return os.open("lifeline", os.O_RDONLY | os.O_NONBLOCK)


def next_from(lifeline):
    assert select.select([lifeline], [], [], PATIENCE)[0], "a process was left behind"
    return os.read(lifeline, 99)


def test_children_end_with_it():
    write("PASS_a.py", "print(1)")
    lifeline = open_lifeline()
    prints(against("exec 3>lifeline; echo 1; sleep 999 &"), PASSED)
    same(next_from(lifeline), b"")


def allow_quitting():
    signal.signal(signal.SIGQUIT, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def test_an_interruption_ends_it_too():
    write("PASS_a.py", "print(1)")
    command = interpreter("exec 3>lifeline; sleep 999 & echo >&3; wait")
    for number in (signal.SIGTERM, signal.SIGQUIT, signal.SIGKILL):
        lifeline = open_lifeline()
        with subprocess.Popen([CLI, "test", ".", "--timeout=999", "--against", command],
                              preexec_fn=allow_quitting) as process:
            same(next_from(lifeline), b"\n")
            process.send_signal(number)
            same(process.wait(PATIENCE), -number)
        same(next_from(lifeline), b"")
        os.remove("lifeline")


def test_a_name_is_one_argument_and_never_a_command():
    name = write("-PASS a'\"; touch hacked; $(touch hacked) {}.py", "print(1)")
    for arguments in (" {} '$HOME'", " '$HOME'"):
        prints(against('printf "%s\\n" "$@" >seen; echo 1', arguments=arguments), PASSED)
        same(sorted(Path("seen").read_text().splitlines()), ["$HOME", os.path.abspath(name)])
    cli("test", ".", "--against", "sh -c 'echo {}'")
    assert not os.path.exists("hacked")


def test_a_bad_command():
    os.chmod(write("a.py", "print(1)"), 0o755)
    for command, part in (("", "empty"), ("a 'b", "quote"), ("./none {}", "./none"), ("{}", "{}")):
        fails(cli("test", ".", "--against", command), 2, part)
    fails(cli("test", ".", "--against", "true", "--record"), 2, "--record")


main(globals())
