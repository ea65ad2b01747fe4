"""Verdicts on other interpreters: none passes by accident, and none fails for what is allowed."""
import os
import re
import shlex
import signal
import subprocess
from xml.etree import ElementTree

from harness import CLI, cli, fails, holds, main, prints, same, write

OURS = shlex.quote(CLI)
RUN = f'{OURS} "$@"'
DIVIDE = "(BLOCK (PRINT 1) (PRINT (DIV 1 0)))"
PASSED = "1 passed, 0 failed\n"


def against(script, *words, **options):
    os.chmod(write("mine", "#!/bin/sh\n" + script), 0o755)
    return cli("test", "t", "--against", "./mine", *words, **options)


def on_tests(script):
    """An interpreter that is right on the trivial programs, and runs `script` on the tests."""
    return f'case $1 in */trivial.*) exec {RUN}; esac\n{script}'


def languages():
    return re.search("Languages: (.*)", cli("--help").out)[1].split(", ")


def test_lavagna_gets_every_trivial_program_right():
    write("t/PASS_a.txt", "print 1")
    for language in languages():
        lexer = f'{OURS} tokens --format names --lang {language} "$1"'
        runner = f"{RUN} --lang {language} || touch wrong"
        for script, words in ((runner, []), (lexer, ["--tokens"])):
            result = against(f'case $1 in */trivial.*) {script};; esac', "--lang", language, *words)
            assert "trivial" not in result.err and "ignored" not in result.err, result
            assert not os.path.exists("wrong"), language


def test_silence_passes_nothing():
    write("t/PASS_a.py", "print(1)")
    write("t/success/a.lpo", "print 1")
    write("t/PASS_empty_out.py", "print(1)")
    write("t/PASS_empty_out.out")
    holds(against(on_tests("true")).out, "0 passed, 3 failed")
    write("t/PASS_silent.py", "x = 1")
    holds(against("true").out, "proves nothing", "0 passed, 4 failed")


def test_output_counts_without_the_check_too():
    write("t/failure/static-semantics-only/a.lpo", "print 1 == true")
    holds(against(on_tests(f'test -n "$2" || exec {RUN}')).out, "with -ntc, the output differs")


def test_what_comes_before_an_error_is_compared():
    write("t/FAIL_a.py", "k = 1\nprint(k)\nprint(z)\n")
    holds(against(on_tests("echo 'Error: no'")).out, "differs at line 1", "1 failed")
    prints(against(on_tests("echo 1; echo 'Error: no'")), PASSED)
    prints(against(on_tests("echo 1; echo 'there is no z'; exit 1")), PASSED)
    holds(against(on_tests("echo 1; echo 0; exit 1")).out, "differs at line 2")
    write("t/FAIL_a.out", "1\n")
    holds(against(on_tests("echo 1")).out, "but there was no error")
    write("t/FAIL_a.py", "print(1)\nprint(\n")
    os.remove("t/FAIL_a.out")
    holds(against(on_tests("echo 1; echo 'Error: no'")).out, "1 failed")


def test_another_choice_on_an_open_point_is_noted():
    for name, program, theirs, point in [
            ("a.py", "print(-7 // 2)", "-3", "how division rounds"),
            ("a.py", "print(True + 1)", "2", "whether a boolean is a number"),
            ("a.py", "print(9223372036854775807 + 1)", "9223372036854775808", "overflow"),
            ("a.sapy", "PRINT 65536 * 65536", "4294967296", "overflow"),
            ("a.sapy", 'PRINT 1 = "a"', "FALSE", "values of different types"),
            ("a.repeat", "int x; int y; if false and y = 0 then x := 1 else x := 2",
             "x = 2", "evaluate both sides")]:
        write("t/" + name, program)
        holds(against(on_tests(f"echo {theirs}")).out, "NOTE " + name, point, "1 noted\n" + PASSED)
        os.remove("t/" + name)


def test_an_open_point_excuses_only_what_it_could_cause():
    for program, theirs in [("print(7 // 2)", "echo 4"), ("print(65536 * 65536)", "echo 0"),
                            ("print(1)\nprint(-7 // 2)", "echo 2; echo -3"),
                            ("print(-7 // 2)", "kill -SEGV $$")]:
        write("t/a.py", program)
        holds(against(on_tests(theirs)).out, "FAIL a.py")


def test_refusing_a_tolerated_form_is_noted():
    write("t/PASS_a.py", "k = 1;\nprint(k)\n")
    result = against(RUN + " --strict", "--junit", "report.xml")
    same(result.status, 0)
    holds(result.out, "NOTE PASS_a.py", "tolerated forms (line 1: ", "1 noted\n" + PASSED)
    same([child.tag for child in ElementTree.parse("report.xml").getroot()[0]], ["system-out"])
    holds(against(on_tests("echo 2")).out, "1 failed")
    holds(against("echo 'Error: no'").out, "1 failed")


def test_stopping_short_of_the_error_fails():
    write("t/FAIL_a.py", "k = 1;\nprint(k)\nprint(z)\n")
    holds(against(RUN + " --strict").out, "differs at line 1", "0 passed, 1 failed")


def test_a_broken_command_is_said_first_and_passes_no_failure():
    write("t/failure/syntax/a.lpo", "print")
    for script, parts in (
        ("echo 'Error: Could not find or load main class Main' >&2; exit 1", ("Main", "is built")),
        (f"exec {OURS} --lang lpo", ("Syntax error", "`-i {}`")),
        (f"{RUN}; exit 1", ("status 0",)),
        (f"{RUN} | sed 's/^/= /'", ("= 7", "--ignore")),
        (f"{RUN}; echo 'Syntax error: at the end'", ("at the end",)),
    ):
        result = against(script, stderr=subprocess.STDOUT)
        assert result.out.startswith("Your interpreter fails on this trivial LPO"), result
        holds(result.out, "print 7", "0 passed, 1 failed", *parts)


def test_one_bug_is_no_trouble():
    write("t/FAIL_a.lisp", DIVIDE + "\n")
    for test in ("-z", "-n"):
        ending = f'case $1 in */t/*) ;; *) test {test} "$(tail -c1 "$1")" || exit 1; esac'
        prints(against(f"{ending}; {RUN}"), PASSED)


def test_an_uncaught_exception_is_a_crash():
    write("t/FAIL_a.lisp", "(PRINT x)")
    for words in ("Exception in thread main", "Traceback (most recent call last):\\nError: x",
                  "java.lang.NullPointerException\\n\\tat Main.main(Main.java:3)",
                  "thread 'main' panicked at a.rs", "Unhandled exception. System.Exception"):
        for stream in (1, 2):
            holds(against(on_tests(f'printf "{words}\\n" >&{stream}; exit 1')).out, "it crashed")


def test_a_misnamed_program_is_skipped_if_we_agree():
    write("t/FAIL_valid.py", "print(1)")
    write("t/PASS_wrong.py", "print(z)")
    write("t/PASS_a.py", "print(1)")
    result = against(RUN)
    same(result.status, 0)
    holds(result.out, "SKIP FAIL_valid.py: it is meant to fail, but is valid", "SKIP PASS_wrong.py")
    holds(against(on_tests("echo 2")).out, "FAIL FAIL_valid.py")


def test_missing_input_is_asked_for():
    for name in ("PASS_a", "FAIL_b", "c"):
        write(f"t/{name}.lisp", "(BLOCK (INPUT a) (PRINT a))")
    for result in (against(RUN), cli("test", "t", "--record")):
        holds(result.out, "write some in PASS_a.in", "3 skipped")
    write("t/FAIL_b.in")
    write("t/c.out", "(ERROR in evaluator: no input )")
    holds(against(RUN).out, "1 skipped\n2 passed")


def test_lexical_and_syntax_errors_count_alike():
    for program, stage in (("(PRINT 007)", "parser"), ("(PRINT var1)", "tokenizer")):
        write("t/a.lisp", program)
        prints(against(on_tests(f"echo '(ERROR in {stage}: no )'")), PASSED)
        holds(against(on_tests("echo '(ERROR in evaluator: no )'")).out, "1 failed")


def test_the_banner_of_java():
    write("t/a.py", "print(1)")
    for stream in (1, 2):
        banner = f"echo 'Picked up JAVA_TOOL_OPTIONS: -XX:+ExitOnOutOfMemoryError' >&{stream}"
        prints(against(f"{banner}; {RUN}"), PASSED)


def test_byte_order_marks():
    write("t/a.sapy", "\ufeffINPUT $a\nPRINT $a")
    write("t/a.in", "è\n".encode("utf-16"))
    prints(against(f"printf '\\357\\273\\277'; {RUN}"), PASSED)
    prints(against(on_tests('test "$(head -c1 "$1")" = I && cat')), PASSED)


def test_any_status_after_an_error_line():
    write("t/FAIL_a.lisp", DIVIDE)
    for status in (126, 127, 134, 143):
        prints(against(f"{RUN} || exit {status}"), PASSED)
        holds(against(on_tests(f"echo 1; exit {status}")).out, "1 failed")


def test_banners_are_learnt():
    write("t/a.sapy", 'PRINT "Welcome"\nPRINT "Bye"')
    write("t/b.sapy", "PRINT 1\nPRINT $z")
    script = (f'echo Welcome; echo "Running $1"; echo; echo "error log: off" >&2; {RUN} || exit\n'
              'echo "Took $$.5 ms"; echo Bye')
    result = against(script)
    same(result.out, "2 passed, 0 failed\n")
    holds(result.err, "banner `Welcome`", "banner `Running {}`", "banner `Bye`",
          "banner `error log: off`")
    holds(against(f"{RUN}; echo 0").out, "0 passed")


def test_prompts_are_learnt():
    write("t/a.sapy", 'INPUT $one\nINPUT $two\nPRINT $two\nPRINT "> x"')
    write("t/a.in", "1\n2\n")
    for prompt in ("> ", "Value of $name? ", "Type a value:\\n"):
        script = ("for name in $(sed -n 's/^INPUT //p' \"$1\"); do "
                  f'printf "{prompt}"; done; {RUN}')
        result = against(script)
        same(result.out, PASSED)
        holds(result.err, f"prompt `{prompt[:1]}")
        holds(against(script + " | sed s/^2/3/").out, "1 failed")


def test_ignore():
    write("t/a.py", "print(1)\nprint(2)")
    script = f"{RUN} | sed 's/.*/debug: &\\n= &/'"
    holds(against(script).out, "1 failed")
    prints(against(script, "--ignore", "^debug.*$|^= "), PASSED)
    fails(against(script, "--ignore", "("), 2, "--ignore")
    fails(cli("test", "t", "--ignore", "a"), 2, "--against")


def test_skipping_everything_is_no_success():
    write("t/a.py", "print(1)")
    fails(cli("test", "t"), 2, "nothing was checked")
    same(cli("test", "t", "--record").status, 0)


def test_inherited_signals():
    def ignore():
        signal.signal(signal.SIGCHLD, signal.SIG_IGN)
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR1])

    write("t/a.py", "print(1)")
    for name in ("SEGV", "PIPE", "XFSZ", "HUP", "USR1"):
        script = on_tests(f"ulimit -c 0; echo 1; kill -{name} $$")
        holds(against(script, preexec_fn=ignore).out, "it crashed")


def test_tokens():
    lexer = f'{OURS} tokens --format names "$1"'
    write("t/a.sapy", "PRINT 1\nPRINT 2 <= $x\n")
    for script in (lexer, lexer + " | tr , '\\n'", lexer + " | sed 's/,/, /g'"):
        prints(against(script, "--tokens"), PASSED)
    result = against(lexer + " | sed s/MINOREUGUALE/MINORE,UGUALE/", "--tokens")
    same((result.status, result.err), (1, ""))
    holds(result.out, "token 6, on line 2, should be `MINOREUGUALE`, not `MINORE`",
          "2 │ PRINT 2 <= $x\n", "│         ^^\n")
    holds(against(lexer + " | sed 's/,EOL$//'", "--tokens").out, "`EOL`, not the end of the list")
    holds(against("true", "--tokens").err, "trivial", "names of the tokens")
    write("t/a.sapy.lexer", "PRINT,INTERO,END")
    holds(against(lexer, "--tokens").out, "should be `END`, not `EOL`")
    prints(against("echo My lexer; echo PRINT,INTERO,END", "--tokens")._replace(err=""), PASSED)


def test_tokens_of_a_text_that_has_none():
    write("t/a.sapy", "PRINT 1 ?")
    prints(against("echo PRINT,INTERO; ! grep -q '?' \"$1\"", "--tokens"), PASSED)
    holds(against("echo PRINT,INTERO", "--tokens").out, "expected a lexical error")


main(globals())
