"""`lavagna-cli test` on the courses' layouts, with --record and --junit."""
import os
from pathlib import Path
from xml.etree import ElementTree

from harness import cli, fails, holds, main, prints, same, write

COUNT = "(BLOCK (PRINT 1) (PRINT 2))"
DIVIDE = "(BLOCK (PRINT 1) (PRINT (DIV 1 0)))"


def grade(*words):
    """The names that failed, those that were skipped, and how many passed."""
    result = cli("test", ".", *words)
    lines = result.out.splitlines()
    failed, skipped = ([line[5:].split(":")[0] for line in lines if line.startswith(word)]
                       for word in ("FAIL ", "SKIP "))
    same((result.status, result.err), (int(bool(failed)), ""))
    assert lines[-1].endswith(f" passed, {len(failed)} failed"), lines
    return failed, skipped, int(lines[-1].split()[0])


def case(name, program, expected):
    write(name, program)
    write(Path(name).with_suffix(".out"), expected)


def test_output_and_input_files():
    case("exact.txt", COUNT, "1\n2\n")
    case("deep/er/blanks.txt", COUNT, "1 \t\r\n2\r\n\r\n")
    case("wide.txt", COUNT, "1\r2".encode("utf-16"))
    case("reads.lisp", "(BLOCK (INPUT a) (PRINT a))", "5")
    write("reads.in", "5\r\n")
    write("CAPITALS.TXT", COUNT)
    write("CAPITALS.OUT", "1\n2\n")
    case("indented.txt", COUNT, " 1\n2\n")
    case("longer.txt", COUNT, "1\n2\n3\n")
    case("silent.txt", COUNT, "")
    same(grade(), (["indented.txt", "longer.txt", "silent.txt"], [], 5))


def test_an_error_line_means_its_phase_in_any_words():
    case("right.txt", DIVIDE, "1\n(ERROR in evaluator: divisione per zero )\n")
    case("phase.txt", DIVIDE, "1\n(ERROR in parser: x )\n")
    case("output.txt", DIVIDE, "(ERROR in evaluator: x )\n")
    case("none.txt", COUNT, "1\n2\n(ERROR in evaluator: x )\n")
    case("unexpected.txt", DIVIDE, "1\n")
    case("common.py", "print(1 // 0)", "Error: whatever\n")
    case("printed.sapy", 'PRINT "Error: only a string"', "Error: only a string\n")
    same(grade(), (["none.txt", "output.txt", "phase.txt", "unexpected.txt"], [], 3))


def test_pass_and_fail_names():
    for name, program in (("PASS_good", COUNT), ("FAIL_good", DIVIDE), ("PASS_bad", DIVIDE),
                          ("FAIL_bad", COUNT), ("FAIL_empty", "")):
        write(name + ".txt", program)
    case("PASS_blank.txt", COUNT, "\n")
    case("FAIL_prefix.txt", DIVIDE, "1\n")
    case("PASS_wrong.txt", COUNT, "3\n")
    same(grade(), (["FAIL_bad.txt", "PASS_bad.txt", "PASS_wrong.txt"], [], 5))


def test_token_files():
    write("a.sapy", "PRINT 1")
    write("a.sapy.lexer", "PRINT,INTERO,EOL")
    case("b.sapy", "PRINT 1\n" * 99 + "END", "1\n" * 99)
    write("b.sapy.lexer", "PRINT,INTERO,EOL," * 99 + "RETURN,EOL\n")
    same(grade(), (["b.sapy"], [], 1))
    holds(cli("test", ".").out, "tokens", "…", "EOL,RETURN,EOL\n", "EOL,END,EOL\n")


def test_the_folders_of_lpo():
    programs = {
        "success": "var a = [0;2]; print a",
        "failure/syntax": "",
        "failure/static-semantics": "print fst 1",
        "failure/static-semantics-only": "var a = 1; print a == true",
        "failure/dynamic-semantics": "print [5;2]",
    }
    wrong = []
    for folder in programs:
        for number, (home, program) in enumerate(programs.items()):
            name = write(f"{folder}/{number}.txt", program)
            wrong += [name] * (home != folder)
    failed, skipped, passed = grade()
    same((sorted(failed), skipped, passed), (sorted(wrong), [], 5))
    holds(cli("test", "failure/static-semantics").out, "3.txt: with -ntc, expected a runtime",
          "1 passed, 4 failed")
    write("alone/failure/syntax/empty.txt")
    prints(cli("test", "alone"), "1 passed, 0 failed\n")


def test_neighbours_tell_a_language():
    write("lisp/a.txt", COUNT)
    case("lisp/empty.txt", "", "(ERROR in parser: empty )")
    write("sapy/a.sapy", "PRINT 1")
    write("sapy/below/PASS_empty.txt")
    same(grade(), ([], ["lisp/a.txt", "sapy/a.sapy"], 2))
    holds(cli("test", "sapy/below").out, "SKIP", "language", "0 passed")
    prints(cli("test", "sapy/below", "--lang=sapy"), "1 passed, 0 failed\n")


def test_notes_and_build_files_are_not_programs():
    for name in ("README.txt", "success/notes.txt", "CMakeLists.txt", "CMakeFiles/link.txt",
                 ".git/a.txt", "setup.py", "a.cpp"):
        write(name, COUNT)
    write("letter.txt", "Good morning to you all\n")
    write("photo.txt", b"\0" * 99)
    os.mkfifo("PASS_pipe.txt")
    os.symlink(".", "loop")
    fails(cli("test", "."), 2, "no programs")
    fails(cli("test", "missing"), 2, "missing", "no such")
    fails(cli("test", "a.cpp"), 2, "not a folder")


def test_limits_never_pass_for_an_expected_error():
    write("FAIL_loop.py", "while True:\n    x = 1\n")
    holds(cli("test", ".", "--timeout=0.1").out, "timed out after 0.1 s", "0 passed, 1 failed")
    write("more/FAIL_flood.sapy", f'WHILE true DO PRINT "{"x" * 9999}" NEXT')
    write("more/FAIL_binary.py", b"\0")
    holds(cli("test", "more").out, "16 MiB", "binary file", "0 passed, 2 failed")


def test_a_failure_shows_a_short_diff():
    case("a.sapy", "FOR $i = 1 TO 500 DO PRINT $i NEXT",
         "".join(f"{i}\n" for i in range(1, 400)) + "x\n")
    same(cli("test", ".").out.splitlines(), [
        "FAIL a.sapy: the output differs at line 400", "     398 │ 398", "     399 │ 399",
        "  -  400 │ x", "  +  400 │ 400", "  +  401 │ 401", "  +  402 │ 402", "0 passed, 1 failed"])


def test_record_writes_only_what_is_missing():
    write("a.sapy", 'INPUT $a\nPRINT $a\n')
    write("a.in", "è\n")
    write("b.txt", DIVIDE)
    case("kept.txt", COUNT, "wrong")
    write("PASS_wrong.txt", DIVIDE)
    write("link.txt", COUNT)
    os.symlink("elsewhere", "link.out")
    before = set(os.listdir())
    same(grade("--record"), (["PASS_wrong.txt", "kept.txt"], ["link.txt"], 0))
    same(set(os.listdir()) - before, {"a.out", "a.sapy.lexer", "b.out"})
    same([Path(name).read_text() for name in ("a.out", "a.sapy.lexer", "kept.out")],
         ["è\n", "INPUT,VARIABILE,EOL,PRINT,VARIABILE,EOL\n", "wrong"])
    holds(Path("b.out").read_text(), "1\n(ERROR in evaluator: ")
    same(grade()[2], 2)


def test_junit():
    case('<a&"b">\x01.sapy', 'PRINT "<\x02]]>"', "other")
    write("PASS_a.txt", COUNT)
    write("unknown.txt", COUNT)
    same(cli("test", ".", "--junit", "report.xml").status, 1)
    suite = ElementTree.parse("report.xml").getroot()
    same([suite.get(key) for key in ("tests", "failures", "skipped")], ["3", "1", "1"])
    same([(test.get("name"), [child.tag for child in test]) for test in suite],
         [('<a&"b">␁.sapy', ["failure"]), ("PASS_a.txt", []), ("unknown.txt", ["skipped"])])
    holds(suite[0][0].text, "<␂]]>")
    fails(cli("test", ".", "--junit", "nowhere/report.xml"), 2, "nowhere/report.xml", "no such")


def test_two_dots_after_a_link_lead_where_the_system_says():
    for top in ("course", "."):
        write(f"{top}/tests/{'right' if top == 'course' else 'wrong'}.txt", COUNT)
    os.mkdir("course/work")
    os.symlink("course/work", "link")
    link = os.path.abspath("link")
    for folder, start in (("../tests", link), ("link/../tests/", "."), (link + "/.././tests", "/"),
                          ("../work/../tests/.", link)):
        result = cli("test", folder, "--record", cwd=start, env={"PWD": os.path.abspath(start)})
        holds(result.out, "RECORDED right.txt")
        same(os.listdir("tests"), ["wrong.txt"])
        os.remove("course/tests/right.out")
    fails(cli("test", "missing/../tests"), 2, "no such")


def test_a_link_gives_its_name_to_a_folder():
    write("kept/a.txt", "print 1")
    os.symlink("kept", "success")
    prints(cli("test", "kept/../success"), "1 passed, 0 failed\n")


main(globals())
