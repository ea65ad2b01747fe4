"""Each limit, at its value and past it, and large programs that lie within them all."""
import json
import os
import resource
import sys

from harness import MIB, cli, fails, main, prints, same, write

DEPTH = 2000
CALLS = 1000000


def test_source_size():
    program = "print 1 //".ljust(16 * MIB, "x")
    prints(cli(write("a.lpo", program)), "1\n")
    fails(cli(write("a.lpo", program + "x")), 2, "16 MiB")
    fails(cli(feed=program + "x"), 2, "16 MiB")
    fails(cli("/dev/zero"), 2, "16 MiB")


def test_input_line_length():
    write("a.sapy", "INPUT $a\nPRINT 1\n")
    prints(cli("a.sapy", feed="x" * (16 * MIB) + "\n"), "1\n")
    fails(cli("a.sapy", feed="x" * (16 * MIB + 1) + "\n"), 2, "16 MiB")
    with open("/dev/zero") as endless:
        fails(cli("a.sapy", stdin=endless), 2, "standard input", "16 MiB")


def test_open_brackets():
    for name, form in (("a.sapy", "PRINT {}"), ("a.lpo", "print {}"), ("a.py", "x = {}\nprint(x)")):
        prints(cli(write(name, form.format("(" * DEPTH + "7" + ")" * DEPTH))), "7\n")
        for depth in (DEPTH + 1, 1000000):
            fails(cli(write(name, form.format("(" * depth + "7" + ")" * depth))), 1, "2000")


def test_tree_depth():
    # Above the sum stand the program and the statement.
    terms = DEPTH - 2
    for name, form in (("a.sapy", "PRINT {}"), ("a.lpo", "print {}"), ("a.py", "print({})")):
        prints(cli(write(name, form.format("+".join("1" * terms)))), f"{terms}\n")
        assert f"[{DEPTH - 1}] 1" in cli("tree", name).out
        fails(cli(write(name, form.format("+".join("1" * (terms + 1))))), 1, "2000")


def test_the_deepest_tree_is_valid_json():
    sys.setrecursionlimit(10 * DEPTH)
    write("a.lisp", "(PRINT " + "(ADD 1 " * (DEPTH - 3) + "1" + ")" * (DEPTH - 2))
    node, depth = json.loads(cli("tree", "a.lisp", "--format=json").out), 1
    while node["children"]:
        node, depth = node["children"][-1], depth + 1
    same(depth, DEPTH)


def test_calls_in_progress():
    write("a.sapy", "INPUT $n\n$n = INT $n\n10 IF $n = 0 THEN PRINT 0 : END ENDIF\n"
                    "$n = $n - 1\nGOSUB 10\n")
    prints(cli("a.sapy", feed=str(CALLS)), "0\n")
    fails(cli("a.sapy", feed=str(CALLS + 1)), 1, "Error: line 5")


def test_max_memory():
    # An element of a vector takes from four to eight bytes.
    prints(cli(write("a.lpo", "var v = [0;100000]; print 1"), "--max-memory=1"), "1\n")
    fails(cli(write("a.lpo", "var v = [0;300000]; print 1"), "--max-memory=1"), 1, "1 MiB")
    prints(cli("a.lpo", "--max-memory=3"), "1\n")
    write("a.py", "v = list()\nwhile True:\n    v.append(1)\n")
    fails(cli("a.py", "--max-memory", "8"), 1, "Error: line 3", "8 MiB")


def test_default_memory():
    fails(cli(write("a.lpo", "var v = [0;268435457]; print 1")), 1, "Dynamic error", "1024 MiB")


def test_memory_that_the_system_refuses():
    def confine():
        resource.setrlimit(resource.RLIMIT_AS, (256 * MIB, 256 * MIB))

    fails(cli(write("a.lpo", "var v = [0;100000000]; print 1"), preexec_fn=confine), 1,
          "Dynamic error", "memory")


def test_timeout():
    result = cli(write("a.py", "print(1)\nwhile True:\n    x = 1\n"), "--timeout", "0.5")
    fails(result, 1, "Error: line ", "0.5")
    same(result.out, "1\n")
    silent, _ = os.pipe()
    # The long program takes a while to compile, which must not part the two deadlines.
    for rest in ("", "(PRINT a)" * 50000):
        write("a.lisp", f"(BLOCK (INPUT a) {rest})")
        fails(cli("a.lisp", "--timeout=0.2", stdin=silent), 1, "(ERROR in evaluator: ", "0.2")


def test_half_a_million_statements():
    prints(cli(write("a.py", "x = 0\n" + "x = x + 1\n" * 500000 + "print(x)")), "500000\n")


def test_two_hundred_thousand_names():
    names = "".join(f"var n{i} = {i};" for i in range(200000))
    prints(cli(write("a.lpo", names + "print n199999")), "199999\n")


def test_a_line_of_a_million_characters():
    prints(cli(write("a.sapy", 'PRINT "' + "è" * 1000000 + '"')), "è" * 1000000 + "\n")


def test_a_pair_a_million_deep():
    write("a.lpo", "var p = 0; foreach i in [0;1000000] { p = p, 1 }; print p == p; print p")
    prints(cli("a.lpo", "-ntc"), "true\n" + "(" * 1000000 + "0" + ",1)" * 1000000 + "\n")


main(globals())
