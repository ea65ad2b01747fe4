"""Files as people save them, files that are not programs, and output that cannot be written."""
import itertools
import os
import random
import resource
import subprocess
from pathlib import Path

from harness import COMMAND, PATIENCE, Skip, cli, fails, main, prints, same, write

ECHO = 'INPUT $a\nINPUT $b\nINPUT $c\nPRINT "€"\nPRINT $a : PRINT $b : PRINT $c\n'
ENDLESS = "while True:\n    print(1)\n"


def spellings(text):
    encodings = [*itertools.product(("utf-8", "utf-16-le", "utf-16-be"), ("", "\ufeff")),
                 ("cp1252", "")]
    for (encoding, mark), ending, last in itertools.product(
            encodings, ("\n", "\r\n", "\r"), ("", "\n", "\n\x1a")):
        yield (mark + text.rstrip("\n") + last).replace("\n", ending).encode(encoding)


def test_every_spelling_of_a_program_and_its_input():
    for program, lines in zip(spellings(ECHO), spellings("perché\n\n“sì”\n")):
        prints(cli(write("a.txt", program), feed=lines), "€\nperché\n\n“sì”\n")


def test_the_end_of_input_is_an_error_of_the_program():
    for lines in (b"", b"\xef\xbb\xbf", b"a\r\nb\r\n", b"a\nb\n\x1a", b"\xff\xfea\0\r\0\n\0"):
        fails(cli(write("a.sapy", ECHO), feed=lines), 1, "Error: line ")
    fails(cli("a.sapy", preexec_fn=lambda: os.close(0)), 1, "Error: line 1")


def test_input_is_answered_as_it_arrives():
    write("a.sapy", "WHILE true DO\nINPUT $a\nPRINT $a\nNEXT\n")
    with subprocess.Popen([*COMMAND, "a.sapy", "--timeout", str(PATIENCE)], bufsize=0, stdin=-1,
                          stdout=-1, stderr=-1) as process:
        for sent, answer in ((b"\n", ""), (b"a\r", "a"), (b"\n\xe8\r\n\xc3", "è"),
                             (b"\xa8\n", "è"), (b"a\0b\n", "a\ufffdb")):
            process.stdin.write(sent)
            same(process.stdout.readline().decode(), answer + "\n")


def test_any_locale_and_any_name():
    for name in ("la mia cartella/perché sì.SAPY", os.fsdecode(b"perch\xe9.sapy")):
        write(name, 'PRINT "è"')
        for locale in ("C", "POSIX", "C.UTF-8", "it_IT.ISO-8859-1", "xx_YY.nonsense", ""):
            prints(cli(name, "--timeout=99.5", env={"LC_ALL": locale, "LANG": ""}), "è\n")
    fails(cli("dov'è.sapy", env={"LC_ALL": "C"}), 2, "dov'è.sapy")
    fails(cli(os.fsdecode(b"\xff\n\x1b.sapy")), 2, "\ufffd␊␛.sapy")
    prints(cli("--", write("-ntc", "(PRINT 1)")), "1\n")


def test_what_is_not_a_program_is_named():
    noise = random.Random(1).randbytes(4000)
    for contents, cause in (
        (b"%PDF-1.7\n", "PDF"), (b"{\\rtf1\\ansi PRINT 1}", "RTF"), (b"PK\3\4" + noise, "Word"),
        (b"\xd0\xcf\x11\xe0" + noise, "Word"), (noise, "binary"), (b"\0" * 64, "binary"),
        (noise.replace(b"\0", b"x"), "binary"), ("PRINT 1".encode("utf-32"), "UTF-32"),
        ("PRINT 1".encode("utf-16")[:-1], "cut short"),
    ):
        fails(cli(write("a.sapy", contents)), 2, "a.sapy", cause)
    fails(cli("."), 2, "folder")
    fails(cli("missing.sapy"), 2, "missing.sapy", "no such file")


def test_an_unreadable_file():
    os.chmod(write("a.sapy", "PRINT 1"), 0)
    if os.access("a.sapy", os.R_OK):
        raise Skip("this user can read anything")
    fails(cli("a.sapy"), 2, "permission")


def test_a_full_disk_is_an_error():
    write("a.py", "print(1)")
    with open("/dev/full", "w") as full:
        for words in (["a.py"], ["tokens", "a.py"], ["tree", "a.py"], ["check", "--json", "a.py"],
                      [write("b.py", ENDLESS)], ["--version"], ["--help"]):
            fails(cli(*words, stdout=full), 2, "standard output", "disk is full")


def test_a_quota_ends_an_endless_run():
    fails(cli(write("a.py", ENDLESS), "-o", "out",
              preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9, 9))),
          2, "out", "too large")


def test_an_unwritable_output_is_an_error():
    fails(cli(write("a.py", "print(1)"), "-o", "nowhere/out"), 2, "nowhere/out", "no such")
    fails(cli("a.py", "-o", "."), 2, "folder")


def test_a_closed_pipe_ends_the_run_quietly():
    reading, writing = os.pipe()
    os.close(reading)
    prints(cli(write("a.py", ENDLESS), stdout=writing), "")


def test_the_output_never_replaces_the_program():
    write("a.py", "print(1)")
    os.symlink("a.py", "soft")
    os.link("a.py", "hard")
    for name in ("a.py", "./a.py", "soft", "hard"):
        fails(cli("-i", "a.py", "-o", name), 2, "own file")
    with open("a.py") as program:
        fails(cli("-o", "a.py", stdin=program), 2, "own file")
    same(Path("a.py").read_text(), "print(1)")


main(globals())
