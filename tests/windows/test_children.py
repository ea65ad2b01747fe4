"""`--against` on Windows: commands, batch files, crashes, and the ending of children."""
import json
import os
import shutil
import subprocess
from pathlib import Path

from harness import CLI, COMMAND, PATIENCE, cli, fails, holds, main, prints, same, write
from wine import STAND_IN, wait_until, windows_path, wine

PASSED = "1 passed, 0 failed\n"
MINE = windows_path(STAND_IN)


def against(command, *words):
    return cli("test", "cases", "--against", command, *words)


def take_seen():
    words = Path("seen").read_text("utf-16-le").splitlines()
    os.remove("seen")
    return words


def is_free():
    """Whether the child that the stand-in left behind is gone."""
    assert os.path.exists("held")
    return wine(STAND_IN, "is-free").returncode == 0


def test_lavagna_agrees_with_itself():
    write("cases/a.txt", "(BLOCK (PRINT 1) (PRINT (DIV 1 0)))")
    write("cases/perché 日.sapy", "INPUT $a\nPRINT $a")
    write("cases/perché 日.in", "è\r\n")
    write("cases/failure/static-semantics-only/a.lpo", "print 1 == true")
    prints(against(windows_path(CLI) + " {}"), "3 passed, 0 failed\n")


def test_a_path_may_have_spaces_with_or_without_quotes():
    write("cases/PASS_a.py", "print(1)")
    os.mkdir("D'Amico's Work")
    mine = windows_path(shutil.copy(STAND_IN, "D'Amico's Work/mine è.exe"))
    for program in (mine, f'"{mine}"', mine[:-len(".exe")], r"D'Amico's Work\mine è.exe"):
        prints(against(program + r' record "C:\a b\" c\d "" {}'), PASSED)
        same(take_seen(), ["C:\\a b\\", "c\\d", "", windows_path("cases/PASS_a.py")])


def test_a_name_is_one_argument_and_never_a_command():
    name = write("cases/PASS_a&copy nul hacked& !OS! ^(è);,.py", "print(1)")
    write("my script.bat", f"@echo off\r\n{MINE} record %1\r\n")
    for command in (f"{MINE} record {{}}", '"my script.bat" {}', r".\my script.bat",
                    f"cmd /c {MINE} record {{}}"):
        prints(against(command), PASSED)
        same(take_seen(), [windows_path(name)])
        same(sorted(os.listdir()), ["cases", "my script.bat"])


def test_a_percent_sign_never_reaches_the_shell():
    name = write("cases/PASS_%OS%.py", "print(1)")
    write("mine.bat", f"@echo off\r\n{MINE} record %1\r\n")
    holds(against("mine.bat").out, "could not be started", "`%`", "1 failed")
    assert not os.path.exists("seen")
    prints(against(f"{MINE} record"), PASSED)
    same(take_seen(), [windows_path(name)])


def test_the_program_can_be_given_as_the_input():
    write("cases/a b.py", "print(1)")
    prints(against(f"cmd /c {windows_path(CLI)} --lang minipy < {{}}"), PASSED)
    holds(against("cmd /k x").err, "`/c`")


def test_an_exception_is_a_crash():
    write("cases/FAIL_a.py", "print(1 // 0)")
    write("mine.bat", f"@echo off\r\n{MINE} fault %1\r\nexit /b %errorlevel%\r\n")
    for command, part in (
        (f"{MINE} fault", "crashed: access violation"),
        ("mine.bat", "crashed: access violation"),
        (f"{MINE} exit 0xC00000FD", "crashed: stack overflow"),
        (f"{MINE} exit 0xC0000409", "crashed: exception 0xC0000409"),
        (f"{MINE} exit 0xC0000135", "could not be started"),
        (f"{MINE} exit 9009", "could not be started"),
    ):
        holds(against(command, "--timeout=60").out, part, "0 passed, 1 failed")


def test_other_statuses_are_no_crashes():
    write("cases/PASS_a.py", "print(1)")
    for status in (139, 127, -1):
        holds(against(f"{MINE} exit {status}").out, f"(exit status {status})")


def test_time_and_output_are_bounded():
    write("cases/PASS_a.py", "print(1)")
    holds(against(f"{MINE} hang", "--timeout=2").out, "timed out", "1 failed")
    holds(against(f"{MINE} flood", "--timeout=60").out, "16 MiB", "1 failed")


def test_children_end_with_it():
    write("cases/PASS_a.py", "print(1)")
    prints(against(f"{MINE} leave"), PASSED)
    assert is_free()


def test_children_end_with_us():
    write("cases/PASS_a.py", "print(1)")
    with subprocess.Popen([*COMMAND, "test", "cases", "--timeout=999", "--against",
                           f"{MINE} leave-and-hang"]) as process:
        try:
            wait_until(lambda: os.path.exists("held"), "the child started")
            assert not is_free()
        finally:
            process.kill()
        process.wait(PATIENCE)
    wait_until(is_free, "the child ended")


def test_a_hunt_goes_past_crashes():
    result = cli("hunt", "--lang", "minipy", "--against", f"{MINE} fault", "--max-findings=1",
                 "--seed=1", "--seconds=100", "--json", "--out", "found è")
    holds(json.dumps(json.loads(result.out)["findings"]), "crashed: access violation")
    same(result.status, 1)
    prints(cli("test", "found è"), PASSED)


def test_a_bad_command():
    write("cases/a.py", "print(1)")
    for command, part in (("", "empty"), ('a "b', "quote"), (r"C:\no\mine {}", r"C:\no\mine")):
        fails(against(command), 2, part)


main(globals())
