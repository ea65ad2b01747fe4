"""Which of LPO's editions a program or a test folder is in, and the limits on their collections."""
import json

from harness import cli, fails, holds, main, prints, same, write


def check(text, *words):
    report = json.loads(cli("check", "--json", write("a.lpo", text), *words).out)
    return report["language"], "".join(item["hint"] or "" for item in report["diagnostics"][:1])


def test_a_sign_of_its_own_tells_an_edition():
    for text, language, out in (("print [1:2]", "lpo2024", "[1:2]"), ("print #{1}", "lpo2025", "1"),
                                ("print [1]@[2]", "lpo2026", "VectorValue[2]"),
                                ("assert {1} == {1}; print 1", "lpo2025", "1"),
                                ("print !![[1]]", "lpo2026", "VectorValue[1]"),
                                ("var of = !!true; var assert = of; print assert", "lpo", "true")):
        same(check(text), (language, ""))
        prints(cli("a.lpo"), out + "\n")
        prints(cli("-i", write("a.txt", text)), out + "\n")
        prints(cli(feed=text), out + "\n")
    prints(cli("tokens", write("a.lpo", "print 1@2")), "PRINT,NUM,CAT,NUM,EOF\n")


def test_a_text_that_is_less_sure_stays_an_error():
    for text, edition in (("print [4]", "lpo2026"), ("print {4}", "lpo2025"),
                          ("assert true", "lpo2026"),
                          ("print [1]@[2];", "lpo2026"), ("print [1:2]; print", "lpo2024")):
        language, hint = check(text)
        same(language, "lpo")
        holds(hint, f"`--lang {edition}`")
        fails(cli("a.lpo"), 1, "Syntax error: on line 1: ")
    holds(check("print [4]")[1], "`[i;n]` has length")


def test_lang_decides():
    same(check("print #{1}", "--lang=lpo"),
         ("lpo", "this is valid in LPO 2024-25: choose that language, or give `--lang lpo2025`"))
    holds(check("foreach x in [0;1] {print x}", "--lang=lpo2026")[1], "LPO 2022-23")
    fails(cli("--lang=lpo2025", feed="print !1"), 1, "Static error: Found  INT, expected BOOL")


def test_older_editions_are_named():
    for text, years in (("let x = {1,2}; print #x", "2018-19"), ('print "a" ^ "b"', "2018-19"),
                        ("for x to Fall {print x}", "2019-20"), ("print 1 < 2", "2019-20"),
                        ("print bounds [1:3] != 1", "2020-21"),
                        ("for x in [1:3] {print x}", "2020-21"),
                        ("print [1;2;3]", "2021-22"), ("var a = [1;2]; print a[0]", "2021-22"),
                        ("print length [1;2]", "2021-22"), ("print <<1,2>>", "2019-20 / 2020-21")):
        holds(check(text)[1], f"LPO {years}? Lavagna doesn’t run that")
    same(check("var let = 1; var length = let; var Fall = length"), ("lpo", ""))
    assert "Lavagna" not in check("print 1; // a != b, <<1,2>>")[1]
    for text in ("(GET 4)", "(SET x 1) (GET x)"):
        holds(cli("check", "--json", write("a.txt", text)).out, '"lisp"', "`PRINT`")


def test_a_test_folder_is_one_edition():
    write("old/success/1.txt", "print [0;1]")
    write("old/failure/syntax/1.txt", "print [1]@[2]")
    prints(cli("test", "old"), "2 passed, 0 failed\n")
    write("new/success/1.txt", "print [4]")
    write("new/success/2.txt", "print [1]@[2]")
    write("new/failure/syntax/1.txt", "print #{1}")
    write("new/failure/static-semantics/1.txt", "print 1 == true")
    write("new/failure/static-semantics-ntc/1.txt", "print [1]+[true]")
    write("new/failure/static-semantics-only-ntc/1.txt", "print [1]@[true]")
    said = "The programs are taken to be in LPO 2025-26.\n"
    same(cli("test", "new"), (0, "6 passed, 0 failed\n", said))
    same(cli("test", "."), (0, "8 passed, 0 failed\n", said))
    holds(cli("test", "new", "--lang=lpo").out, "FAIL success/2.txt")


def test_the_folders_of_every_year():
    passing = {"success/ntc": "print 1 == true", "failure": "print !1", "failure/type": "print !1",
               "failure/no-type-check": "print 1 == true", "failure/ntc": "print !1",
               "failure/dynamic-semantics-only": "print [2;1]"}
    for folder, text in passing.items():
        write(f"good/{folder}/1.txt", text)
        write(f"bad/{folder}/1.txt", "print 1" if "!" in text or "[" in text else "print !1")
    prints(cli("test", "good"), "6 passed, 0 failed\n")
    holds(cli("test", "bad").out, "0 passed, 6 failed")
    write("older/success/1.txt", "let x = 1; print x")
    holds(cli("test", "older").out, "is this LPO 2018-19?")


def test_the_newer_names_bind_no_other_language():
    write("failure/FAIL_a.py", "print(1 // 0)")
    write("failure/FAIL_b.lpo", "print [2;1]")
    write("failure/c.py", "print(1 // 0)")
    holds(cli("test", ".").out, "SKIP failure/c.py", "2 passed, 0 failed")


def test_no_file_vanishes():
    for name in ("1.txt", "1.in", "prog02", "notes.txt", "extra/3.txt"):
        write("success/" + name, "print 1" if name == "1.txt" else "Good morning to you all")
    out = cli("test", ".").out
    holds(out, "SKIP success/prog02", "SKIP success/notes.txt", "SKIP success/extra/3.txt",
          "3 skipped\n1 passed")


def doubled(first, line, times):
    return first + ";\n" + (line + ";\n") * times


def run(language, text, *words):
    return cli("--lang", language, *words, feed=text)


def test_what_doubles_on_each_line_is_refused():
    declared = "".join(f"var v{i + 1} = v{i} @ v{i};\n" for i in range(40))
    fails(run("lpo2026", "var v0 = [1];\n" + declared + "print 1"), 1, "line 32",
          "above 2147483647")
    fails(run("lpo2026", doubled("var v = [1]", "v = v @ v", 40) + "print v", "-ntc"), 1, "line 32",
          "more than 2147483647 items")
    fails(run("lpo2026", doubled("var v = [1]", "v = v @ v", 30) + "print v + v", "-ntc"), 1,
          "memory")
    fails(run("lpo2026", doubled("var v = [1] @ [1]", "v = !!(v * v)", 9) + "print v", "-ntc"), 1,
          "line 6")
    pairs = "".join(f"var p{i + 1} = p{i}, p{i};\n" for i in range(80))
    for language in ("lpo2024", "lpo2025", "lpo2026"):
        fails(run(language, "var p0 = 1;\n" + pairs + "print p80"), 1, "Static error", "too large")


def test_collections_nest_to_any_depth():
    loop = ("var n = 0; var a = 0; var b = 0;"
            "while (!(n == 300000)) { n = n + 1; a = {a}; b = {b} };")
    prints(run("lpo2025", loop + "print a == b, #({a} ++ {b})", "-ntc"), "(true,1)\n")
    keys = "".join(f"[{key}:0]" for key in range(500))
    loop = (f"var k = {keys}; var d = 0;"
            "for (var i of k) { for (var j of k) { d = [1:d] } }; print d")
    prints(run("lpo2024", loop, "-ntc"), "[1:" * 250000 + "0" + "]" * 250000 + "\n")


def test_collections_count_toward_the_limits():
    growing = "var s = {0}; while (true) { s = s ++ {#s} }"
    fails(run("lpo2025", growing, "--max-memory=4"), 1, "Dynamic error", "memory")
    twins = doubled("var v = [1]; var w = [1]", "v = v @ v; w = w @ w", 30) + "print v == w"
    fails(run("lpo2026", twins, "-ntc", "--timeout=0.1"), 1, "Dynamic error", "0.1")


main(globals())
