"""The command line as a Windows program: its console, its files and its language."""
import os
import re
import subprocess
import termios
from pathlib import Path

from harness import CLI, COMMAND, PATIENCE, Terminal, cli, fails, holds, main, prints, same, write
from wine import windows_path, wine

ECHO = "INPUT $a\nPRINT $a\n"


def shown(screen):
    """Wine draws the console on our terminal, moving the cursor over blanks."""
    screen = re.sub(r"\x1b\[(\d*)C", lambda move: " " * int(move[1] or 1), screen)
    return re.sub(r"\x1b\[[?\d;]*[A-Za-z]", "", screen)


def type_at(terminal, prompt, text):
    """Enter and Ctrl+Z must arrive as they are, also before Wine has set the terminal up."""
    modes = termios.tcgetattr(terminal.master)
    modes[0] &= ~termios.ICRNL
    modes[6][termios.VSUSP] = 0
    termios.tcsetattr(terminal.master, termios.TCSANOW, modes)
    while prompt not in shown(terminal.screen.decode(errors="ignore")):
        assert terminal.read(), f"no {prompt!r} in {terminal.screen!r}"
    os.write(terminal.master, text.encode())


def test_the_console_prompts_and_has_accents():
    terminal = Terminal(write("a.sapy", 'INPUT $a\nPRINT $a = "perché ℓ"\nPRINT "così"\n'))
    type_at(terminal, ">", "perché ℓ\r")
    status, screen = terminal.finish()
    same(status, 0)
    holds(shown(screen).lower(), "true", "così")


def test_control_z_ends_a_typed_program():
    terminal = Terminal("--lang=lisp")
    type_at(terminal, "Ctrl+Z", "(PRINT (MUL 6 7))\r")
    type_at(terminal, "7))", "\x1a\r")
    holds(shown(terminal.finish()[1]), "42")


def test_long_output_reaches_the_console_with_whole_characters():
    screen = Terminal(write("a.sapy", f'PRINT "{"€" * 3000}"')).finish()[1]
    assert screen.count("€") >= 3000 and "\ufffd" not in screen, screen[-300:]


def test_an_error_on_the_console_shows_its_place():
    status, screen = Terminal(write("a.py", "print(1 // 0)\n")).finish()
    same(status, 1)
    holds(shown(screen), "1 │ print(1 // 0)")


def test_waiting_for_input_times_out():
    with subprocess.Popen([*COMMAND, write("a.sapy", ECHO), "--timeout=0.5"], stdin=-1,
                          stderr=-1) as process:
        same(process.wait(PATIENCE), 1)
        holds(process.stderr.read().decode(), "0.5 s")
    status, screen = Terminal("a.sapy", "--timeout=0.5").finish()
    same(status, 1)
    holds(shown(screen), "0.5 s")


def test_the_end_of_input_is_an_error_of_the_program():
    fails(cli(write("a.sapy", ECHO)), 1, "Error: line 1")
    same(wine("cmd", "/c", f"{windows_path(CLI)} a.sapy < NUL").returncode, 1)


def test_names_and_arguments_have_accents():
    name = write("la mia cartella/perché 日本.SAPY", 'PRINT "è"')
    prints(cli(windows_path(name)), "è\n")
    prints(cli(name, "-o", "così ℓ.out"), "")
    same(Path("così ℓ.out").read_bytes(), "è\n".encode())
    fails(cli("dov'è 日.sapy"), 2, "dov'è 日.sapy", "no such file")
    fails(cli("--lang", "è", name), 2, "`è`")


def test_the_output_never_replaces_the_program():
    os.link(write("a.py", "print(1)"), "hard")
    for name in ("A.PY", r".\a.py", "hard"):
        fails(cli("a.py", "-o", name), 2, "own file")
    holds(wine("cmd", "/c", f"{windows_path(CLI)} -o a.py < a.py").stderr.decode(), "own file")
    same(Path("a.py").read_text(), "print(1)")
    prints(cli("a.py", "-o", write("other", "older and longer")), "")
    prints(cli("a.py", "-o", "NUL"), "")


def test_saving_keeps_the_file_and_leaves_nothing():
    os.link(write("a.sapycode", "old" * 9999), "hard")
    prints(cli("--save", write("a.sapy", "PRINT ABS INT \"-7\"")), "")
    prints(cli("hard"), "7\n")
    same(sorted(os.listdir()), ["a.sapy", "a.sapycode", "hard"])


def test_a_report_names_programs_with_slashes():
    write("cases/è/PASS_a.py", "print(1 // 0)")
    holds(cli("test", "cases", "--junit", "report.xml").out, "FAIL è/PASS_a.py")
    holds(Path("report.xml").read_text(), 'name="è/PASS_a.py"')


main(globals())
