"""Every string has its Italian, and what scripts read stays the same in it."""
import json
import os
import subprocess

from harness import ROOT, cli, holds, main, same, write

ITALIAN = ROOT / "data/po/it.po"


def output_of(*command):
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert done.returncode == 0, done.stdout
    return done.stdout


def italian():
    output_of("localedef", "-i", "it_IT", "-f", "UTF-8", "./it_IT.UTF-8")
    return {"LOCPATH": os.getcwd(), "LC_ALL": "it_IT.UTF-8"}


def test_every_string_is_translated():
    template = subprocess.run([ROOT / "data/po/extract.sh"], stdout=subprocess.PIPE, check=True)
    holds(template.stdout.decode(), 'msgid "division by zero"')

    # It fails on a string that is missing, empty or fuzzy, and warns of one no longer used.
    same(output_of("msgcmp", ITALIAN, write("template.pot", template.stdout)), "")
    same(output_of("msgfmt", "--check-format", "--output-file", "it.mo", ITALIAN), "")


def test_only_the_message_of_an_error_line_changes():
    locale = italian()
    for name, text, line in [
        ("a.sapy", "PRINT 1 / 0", "Error: riga 1: divisione per zero"),
        ("a.lisp", "(PRINT (DIV 1 0))", "(ERROR in evaluator: riga 1: divisione per zero )"),
        ("a.lpo", "print [0,3]",
         "Syntax error: on line 1: Expecting SEPARATOR, found CLOSE_VECT(']')"),
        ("a.lpo", "print [1;3]+1", "Static error: Found INT, expected VECT"),
        ("a.lpo", "print [2;3]+[2;4]", "Dynamic error: Vectors must have the same dimension"),
    ]:
        same(cli(write(name, text), env=locale), (1, "", line + "\n"))


def test_what_scripts_read_does_not_change():
    locale = italian()
    program = write("a.repeat", "int x; if 1 <= 2 then x := 1234 else skip")
    for words in (["run"], ["trace"], ["tokens"], ["tokens", "--format", "json"],
                  ["tokens", "--format", "csv"], ["tree", "--format", "json"]):
        same(cli(*words, program, env=locale), cli(*words, program))
    write("a.out", "x = 1234\n")
    same(cli("test", ".", env=locale).out.splitlines()[-1], "1 passed, 0 failed")


def test_json_keeps_its_keys_and_translates_its_texts():
    program = write("a.py", "x = 5 % 2")
    english, other = (json.loads(cli("check", "--json", program, env=env).out)["diagnostics"][0]
                      for env in ({}, italian()))
    same({key for key in english if english[key] != other[key]}, {"message", "hint"})


main(globals())
