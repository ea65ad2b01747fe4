"""What only a terminal gets: prompts, warnings, the long diagnostic and progress."""
from harness import Terminal, cli, holds, main, prints, same, write


def test_a_prompt_comes_after_the_output_so_far():
    write("a.lisp", "(BLOCK (PRINT 1) (INPUT a) (INPUT b) (PRINT (ADD a b)))")
    terminal = Terminal("a.lisp")
    terminal.answer("1\n> ", "2\n")
    terminal.answer("> > ", "3\n")
    same(terminal.finish(), (0, "1\n> > 5\n"))
    prints(cli("a.lisp", feed="2 3"), "1\n5\n")


def test_an_error_shows_its_place_and_a_hint():
    status, screen = Terminal(write("a.py", "v = list()\nv.append(1)\nprint(v[ 33])\n")).finish()
    lines = screen.splitlines()
    same((status, lines[1:3]), (1, ["  3 │ print(v[ 33])", "    │          ^^"]))
    assert lines[0].startswith("Error: line 3: ") and lines[3].startswith("  hint: "), lines


def test_the_caret_allows_for_tabs_wide_characters_and_long_lines():
    screen = Terminal(write("a.sapy", '\tPRINT "日\x1b" + ?')).finish()[1]
    same(screen.splitlines()[1:3], ['  1 │  PRINT "日␛" + ?', "    │ " + " " * 15 + "^"])
    line = "PRINT " + " " * 5000 + "?" + " " * 5000 + "1"
    source, caret = Terminal(write("a.sapy", line)).finish()[1].splitlines()[1:3]
    same((source.index("?"), source.count("…")), (caret.index("^"), 2))


def test_warnings():
    status, screen = Terminal(write("a.py", "print(7);\n")).finish()
    same(status, 0)
    holds(screen, "Warning: line 1: ", "  1 │ print(7);\n", "\n7\n")
    holds(Terminal("check", "a.py").finish()[1], "a.py:1:9: warning: ", "^")
    holds(Terminal("check", write("b.py", "print(7)")).finish()[1], "No problems")


def test_a_typed_program():
    terminal = Terminal()
    terminal.answer("--help`.\n", "print 1, true\n\x04")
    assert terminal.finish()[1].endswith("\n(1,true)\n"), terminal.screen


def test_progress_is_wiped():
    write("PASS_a.py", "print(1)")
    same(Terminal("test", ".").finish(), (0, "[1/1] PASS_a.py\r\x1b[K1 passed, 0 failed\n"))


main(globals())
