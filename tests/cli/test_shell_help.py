"""The manual page and the completion keep up with the commands and their options."""
import re
import subprocess

from harness import CLI, ROOT, cli, holds, main, same, write

DESKTOP = ROOT / "data" / "desktop"


def complete(*words):
    script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
              '_lavagna_cli "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"')
    return subprocess.check_output(["bash", "-c", script, DESKTOP / "lavagna-cli.bash", CLI,
                                    *words], text=True).split()


def test_the_manuals_name_every_command_and_option():
    page = (DESKTOP / "lavagna-cli.1.in").read_text().replace("\\-", "-")
    commands = complete("")
    holds(commands, "run", "test")
    for command in commands:
        holds(page, f".B {command}\n", *re.findall(r"--[a-z-]+", cli(command, "--help").out))


def test_completion():
    write("trial.py")
    same(complete("tr"), ["tree", "trace", "trial.py"])
    editions = sorted(path.stem for path in ROOT.glob("interpreter/languages/lpo/*/*.lang"))
    same(complete("--lang", "l"), ["lisp", *editions])
    same(complete("check", "--lang", "=", "m"), ["minipy"])
    same(complete("tokens", "--format", ""), ["names", "table", "csv", "json"])
    same(complete("tree", "--format", "="), ["text", "json", "dot", "latex"])
    same(complete("trace", "--stage", ""), ["lexer", "parser", "types"])
    same(complete("test", "--a"), ["--against"])
    same(complete("trial.py", "-n"), ["-ntc"])
    same(complete("run", "tri"), [])


main(globals())
