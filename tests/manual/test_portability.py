"""What depends on the system is in interpreter/system, and nowhere else."""
import re

from harness import ROOT, main, same

SYSTEM = ROOT / "interpreter" / "system"
STANDARD_HEADERS = "errno|float|inttypes|libintl|limits|math|std[a-z]+|string"
PLATFORM_TEST = re.compile(
    r"^\s*#\s*(if|elif).*(WIN32|WIN64|MINGW|G_OS_|G_PLATFORM|linux|unix|APPLE|GLIBC|BSD|WINDOWING)")
FOREIGN_HEADER = re.compile(
    r"#include <(?!(%s|glib|glib-object|gmodule|adwaita|cairo[-a-z]*)\.h|(glib|gtk\w*|gdk|pango)/"
    r"|gio/(gio|gsettingsbackend)\.h)" % STANDARD_HEADERS)
GNU_FUNCTION = re.compile(r"\b(memrchr|memmem|strchrnul|strverscmp|qsort_r|realpath|asprintf) \(")


def offences(pattern, folders=("app", "interpreter", "ui")):
    return [f"{path.relative_to(ROOT)}: {line}"
            for folder in folders for path in sorted((ROOT / folder).rglob("*.[ch]"))
            if SYSTEM not in path.parents
            for line in path.read_text().splitlines() if pattern.search(line)]


def test_no_other_code_asks_which_system_it_is_on():
    assert PLATFORM_TEST.search("#ifdef _WIN32") and PLATFORM_TEST.search("#if defined __linux__")
    same(offences(PLATFORM_TEST), [])


def test_no_other_code_uses_what_only_some_systems_have():
    assert FOREIGN_HEADER.search("#include <unistd.h>") and GNU_FUNCTION.search("= memrchr (")
    same(offences(FOREIGN_HEADER) + offences(GNU_FUNCTION), [])


def test_every_task_gets_a_deep_stack():
    callers = [line.split(":")[0] for line in offences(re.compile(r"\bg_task_run_in_thread \("))]
    same(callers, ["ui/common/lv-tasks.c"])


def test_the_system_folder_includes_nothing_above_it():
    same([path.name for path in SYSTEM.rglob("*.[ch]")
          if re.search(r'#include "(?!system/)', path.read_text())], [])


main(globals())
