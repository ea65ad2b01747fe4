"""The subcommands, their options, their formats and their exit statuses."""
import csv
import io
import json
import os
import subprocess
from pathlib import Path

from harness import cli, fails, holds, main, prints, same, write

PROGRAMS = {
    "sapy": ("sapy", "$a = 6\nPRINT $a * 7\n", "42\n"),
    "lisp": ("lisp", "(BLOCK (SET a 6) (PRINT (MUL a 7)))", "42\n"),
    "minipy": ("py", "a = 6\nwhile a < 7:\n    print(a * 7)\n    a = a + 1\n", "42\n"),
    "lpo": ("lpo", "var a = 6;\nprint a * 7", "42\n"),
}
ILL_TYPED = "var a = 1; a = true; print a"


def test_the_language_comes_from_the_option_the_name_or_the_text():
    for language, (extension, text, out) in PROGRAMS.items():
        prints(cli(write("a." + extension, text)), out)
        prints(cli("run", write("A." + extension.upper(), text)), out)
        prints(cli(write("a.txt", text)), out)
        prints(cli(write("a.repeat", text), "--lang", language), out)
        prints(cli(feed=text), out)
        prints(cli("-", feed=text), out)


def test_an_unknown_language_asks_for_the_option():
    fails(cli(write("a.txt")), 2, "a.txt", "empty", "--lang")
    fails(cli("check", write("b.txt", "Good morning to you all\n")), 2, "b.txt", "--lang")
    fails(cli("a.txt", "--lang=lisp"), 1, "(ERROR in parser: ")


def test_the_habits_of_lpo_suggest_it():
    for words in ([], ["-i", write("a.txt")], ["a.txt", "-ntc"]):
        fails(cli(*words), 1, "Syntax error: ")


def test_an_ambiguous_text_goes_to_a_language_in_which_it_parses():
    write("a.txt", "print (4+1)*(2,3)")
    for words in (["a.txt"], ["-i", "a.txt"]):
        fails(cli(*words), 1, "Static error: Found (INT*INT), expected INT")
    fails(cli("-ntc", "a.txt"), 1, "Dynamic error: ")


def test_the_options_of_lpo_count_as_evidence():
    write("a.txt", "print(1 == 1)")
    prints(cli("a.txt"), "True\n")
    prints(cli("-i", "a.txt"), "true\n")
    prints(cli("-ntc", "a.txt"), "true\n")
    prints(cli("-i", write("b.txt", "x = 7\nprint(x // 2 == 3)\n")), "True\n")


def test_the_options_of_lpo_go_in_any_order():
    write("a.txt", ILL_TYPED)
    fails(cli("-i", "a.txt"), 1, "Static error: Found BOOL, expected INT")
    for words in (["-ntc", "-o", "out", "-i", "a.txt"], ["-i", "a.txt", "-ntc", "-o", "out"]):
        write("out", "something older and longer")
        prints(cli(*words), "")
        same(Path("out").read_text(), "true\n")


def test_errors_stay_out_of_the_output_file():
    fails(cli(write("a.py", "print(1)\nprint(1 // 0)\n"), "-o", "out"), 1, "Error: line 2")
    same(Path("out").read_text(), "1\n")
    fails(cli(write("a.py", "print(1"), "-o", "out"), 1, "Error: ")
    same(Path("out").read_text(), "")


def test_the_error_line_follows_the_output_and_is_alone():
    result = cli(write("a.py", "print(1);\nprint(1 // 0)\n"), stderr=subprocess.STDOUT)
    same((result.status, result.out.count("\n")), (1, 2))
    assert result.out.startswith("1\nError: line 2: "), result


def test_strict_refuses_tolerated_forms():
    prints(cli(write("a.py", "print(1);\n")), "1\n")
    fails(cli("--strict", "a.py"), 1, "Error: line 1")
    same((cli("check", "a.py").status, cli("check", "a.py", "--strict").status), (0, 1))


def test_a_saved_program_runs_without_its_source():
    write("a.sapy", 'INPUT $a\nPRINT ABS INT $a\nPRINT 1 / 0\n')
    before = [cli(command, "a.sapy", feed="-3") for command in ("run", "tree", "tokens", "check")]
    same(before[0].out, "3\n")
    prints(cli("--save", "a.sapy"), "")
    os.remove("a.sapy")
    after = [cli(command, "a.sapycode", feed="-3") for command in ("run", "tree", "tokens")]
    same(after, before[:3])
    same(json.loads(cli("check", "--json", "a.sapycode").out)["language"], "sapy")


def test_save_refuses_what_it_cannot_do():
    fails(cli("--save", write("a.sapy", "PRINT (")), 1, "Error: line 1")
    fails(cli("--save", write("a.py", "print(1)")), 2, "no saved form")
    fails(cli("--save", "--lang=sapy", feed="PRINT 1"), 2, "-o")
    fails(cli("--save", write("b.sapy", "PRINT 1"), "-o", "b.sapy"), 2, "own file")
    fails(cli("--save", "b.sapy", "-o", "/dev/full"), 2, "full")
    same(sorted(os.listdir()), ["a.py", "a.sapy", "b.sapy"])
    fails(cli(write("java.sapycode", b"\xac\xed\x00\x05sr")), 2, "Java")


def test_tokens_need_only_the_lexer():
    prints(cli("tokens", write("a.lpo", "print print")), "PRINT,PRINT,EOF\n")
    fails(cli("tokens", write("a.lpo", "print ?")), 1, "Syntax error: ")


def test_token_formats():
    write("a.sapy", 'PRINT "è\\\x1b" + 1')
    same(cli("tokens", "a.sapy", "--format", "table").out.splitlines()[2].split(),
         ["1:7", "STRINGA", '"è\\␛"'])
    same(json.loads(cli("tokens", "a.sapy", "--format=json").out)[1],
         {"name": "STRINGA", "category": "string", "text": '"è\\\x1b"',
          "line": 1, "column": 7, "end_line": 1, "end_column": 12})
    same(json.loads(cli("tokens", write("b.sapy"), "--format=json").out), [])


def test_no_csv_cell_is_a_formula():
    write("a.sapy", 'REM =1+1 +x -y @z "a,b"\n')
    rows = list(csv.DictReader(io.StringIO(cli("tokens", "a.sapy", "--format=csv").out)))
    same([row["text"] for row in rows], ["REM", "'=1+1", "'+x", "'-y", "'@z", '"a,b"', ""])
    same((rows[1]["line"], rows[1]["column"]), ("1", "5"))


def test_tree_formats():
    write("a.lpo", "print 1 + 2")
    prints(cli("tree", "a.lpo"), "program\n  print\n    + : INT\n      1 : INT\n      2 : INT\n")
    total = json.loads(cli("tree", "a.lpo", "--format=json").out)["children"][0]["children"][0]
    same((total["kind"], total["type"], total["column"], total["end_column"]),
         ("add", "INT", 7, 12))
    same([child["label"] for child in total["children"]], ["1", "2"])
    dot = cli("tree", write("a.sapy", 'PRINT "\\N&lt;"'), "--format=dot").out
    holds(dot, "digraph", r'[label="\"\\N&amp;lt;\""]', " -> ")


def test_a_tree_needs_only_the_parser():
    same(cli("tree", write("a.lpo", ILL_TYPED)).status, 0)
    fails(cli("tree", write("a.lpo", "print")), 1, "Syntax error: ")


def test_check_lists_by_phase_and_runs_nothing():
    result = cli("check", "--json", write("a.py", "print(1)\nx = = 1\ny = ?\n"))
    found = json.loads(result.out)["diagnostics"]
    same((result.status, result.err), (1, ""))
    same([(item["phase"], item["line"]) for item in found[:2]], [("lexical", 3), ("syntax", 2)])
    same(list(found[0]), ["severity", "phase", "line", "column", "end_line", "end_column",
                          "message", "hint"])
    holds(cli("check", "a.py").out, "a.py:3:5: error: ", "\na.py:2:5: error: ")
    prints(cli("check", write("a.lpo", ILL_TYPED), "-ntc"), "")
    prints(cli("check", "a.lpo", "-ntc", "--json"), '{"language": "lpo", "diagnostics": []}\n')


def test_help_and_version():
    holds(cli("--version").out, "lavagna-cli ")
    overview = cli("--help").out
    for command in ("run", "tokens", "tree", "check", "trace", "bytecode", "test"):
        result = cli(command, "--help")
        same((result.status, result.err), (0, ""))
        holds(result.out, "lavagna-cli " + command, "--lang", "minipy")
        holds(overview, f"\n  {command} ")


def test_bad_usage():
    write("a.py", "print(1)")
    for words, part in (
        (["--fast", "a.py"], "--fast"), (["a.py", "--lang", "cobol"], "minipy"),
        (["tokns", "a.py"], "tokns"), (["check", "a.py", "b.py"], "b.py"), (["-i"], "-i"),
        (["-i", "a.py", "a.py"], "standard input"), (["tree", "a.py", "--format=csv"], "dot"),
        (["tokens", "a.py", "--format=dot"], "csv"), (["test"], "folder"),
        *((["a.py", "--timeout", value], "seconds") for value in ("0", "-1", "nan", "1s", "")),
        *((["a.py", "--max-memory", value], "MiB") for value in ("0", "1.5", "9" * 30)),
    ):
        fails(cli(*words), 2, "lavagna-cli: ", part)


main(globals())
