"""The zip and the installer, used as a student would. The tests follow on from each other.

usage: test_installed.py BUILD_FOLDER VERSION
"""
import os
import re
import shutil
import struct
import subprocess
import sys
import time
import zipfile
from pathlib import Path

from harness import PATIENCE, ROOT, holds, main, same, write
from wine import STAND_IN, wait_until, windows_path, wine

BUILD, VERSION = Path(sys.argv[1]).resolve(), sys.argv[2]
DRIVE = Path(os.environ["WINEPREFIX"]) / "drive_c"
HOME = next(path for path in (DRIVE / "users").iterdir() if path.name != "Public")
INSTALLED = HOME / "AppData/Local/Programs/Lavagna"
OWN = HOME / "AppData/Local/lavagna"
SHORTCUT = HOME / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Lavagna.lnk"
WORK = DRIVE / "Università"
SCREENSHOTS = BUILD / "screenshots"
REGISTRATION = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Lavagna"

# It is longer than the installer's own strings, and has a variable that must stay one.
OLD_PATH = ";".join(rf"%SystemDrive%\tool {number}" for number in range(100))
PROGRAM = 'NOTE "begun"\nINPUT $name\nPRINT "ℓ → ⊥"\nNOTE $name\n$my_sum = 2 * (3 + 4)\n'

# GTK warns of this on every start, because Wine does not describe its monitor.
WINES_GAP = "Failed to get device node property"

# The packages must bring all their libraries.
os.environ.pop("WINEPATH", None)


def registry(key, *value):
    found = wine("reg", "query", key, *(("/v", *value) if value else ("/ve",)))
    match = re.search(rb"REG_\w+ +(.*)\r", found.stdout)
    return match and match[1].decode(errors="replace")


def set_registry(key, name, kind, data):
    same(wine("reg", "add", key, "/f", "/v", name, "/t", kind, "/d", data).returncode, 0)


def mend_wine():
    """GTK needs a keyboard layout, and a message font that DirectWrite knows."""
    shutil.copy(BUILD / "tests/windows/kbdus.dll", DRIVE / "windows/system32")
    for layout in ("00000409", "00000410"):  # English and Italian
        set_registry(rf"HKLM\System\CurrentControlSet\Control\Keyboard Layouts\{layout}",
                     "Layout File", "REG_SZ", "kbdus.dll")
    font = struct.pack("<5i8x64s", -12, 0, 0, 0, 400, "DejaVu Sans".encode("utf-16-le"))
    set_registry(r"HKCU\Control Panel\Desktop\WindowMetrics", "MessageFont", "REG_BINARY",
                 font.hex())


def in_italy():
    """Wine takes its language from ours. The variables are cleared again for the program."""
    subprocess.run(["localedef", "-i", "it_IT", "-f", "UTF-8", "./it_IT.UTF-8"], check=True)
    return {**os.environ, "LOCPATH": os.getcwd(), "LC_ALL": "it_IT.UTF-8"}


def without_variables(command):
    return ["cmd", "/c", f"set LC_ALL=&set LANG=&set LANGUAGE=&{command}"]


def xdotool(*words):
    return subprocess.run(["xdotool", *words], capture_output=True, text=True,
                          timeout=PATIENCE).stdout.strip()


def type_line(text):
    xdotool("type", text)
    xdotool("key", "Return")


def notes():
    return (WORK / "notes").read_text().split() if (WORK / "notes").exists() else []


def drafts():
    try:
        return "".join(path.read_text() for path in OWN.glob("drafts/*/*.txt"))
    except FileNotFoundError:
        return ""


class Window:
    """Starts the window through `words`, and at the end waits for it to close."""

    def __init__(self, *words, title, env=None):
        self.words, self.title, self.env = words, title, env

    def __enter__(self):
        self.manager = subprocess.Popen(["openbox"], stdout=-3, stderr=-3)
        environment = {**(self.env or os.environ), "G_DEBUG": ""}
        with open("log", "w") as log:
            self.process = subprocess.Popen(["wine", *self.words], cwd=WORK, env=environment,
                                            stdin=-3, stdout=log, stderr=log)
        try:
            self.expect_title(self.title)
        except AssertionError as failure:
            self.__exit__(failure)
            raise
        return self

    def __exit__(self, failure, *_):
        try:
            if failure is None:
                status, log = self.process.wait(PATIENCE), Path("log").read_text().splitlines()
                same((status, [line for line in log if not line.startswith(WINES_GAP)]), (0, []))
        finally:
            if self.process.poll() is None:
                self.shoot("failure")
                wine("taskkill", "/f", "/im", "lavagna.exe")
            self.manager.terminate()
            self.manager.wait()

    def expect_title(self, title):
        wait_until(lambda: title in xdotool("getactivewindow", "getwindowname"),
                   f"the title had {title!r}")

    def shoot(self, name):
        """Waits for the picture to settle, as far as a blinking cursor lets it."""
        time.sleep(3)
        subprocess.run(["import", "-window", "root", SCREENSHOTS / f"{name}.png"], check=True)
        return SCREENSHOTS / f"{name}.png"


def share_changed(one, other):
    count = subprocess.run(["compare", "-metric", "AE", one, other, "null:"], capture_output=True)
    return float(count.stderr.split()[0]) / (1280 * 720)


def test_the_zip_runs_wherever_it_is_unpacked():
    zipfile.ZipFile(BUILD / f"lavagna-{VERSION}-windows.zip").extractall("perché")
    program = r"perché\Lavagna\bin\lavagna-cli.exe"
    plain = {name: value for name, value in os.environ.items() if name not in ("LANG", "G_DEBUG")}
    result = wine(program, write("a.sapy", 'PRINT ABS INT "-7"'), env=plain)
    same((result.stdout, result.stderr), (b"7\n", b""))
    write("b.py", "print(1 // 0)")
    holds(wine(*without_variables(f"{program} b.py")).stderr.decode(), "division by zero")
    holds(wine(*without_variables(f"{program} b.py"), env=in_italy()).stderr.decode(),
          "divisione per zero")
    holds(Path("perché/Lavagna/licences/VERSIONS.txt").read_text(), "gtk4 4.", "fonts-dejavu-core")


def test_the_window_has_no_console_and_knows_of_dense_screens():
    program = BUILD / "package/Lavagna/bin/lavagna.exe"
    headers = subprocess.run(["x86_64-w64-mingw32-objdump", "-p", program], capture_output=True)
    holds(headers.stdout.decode(), "(Windows GUI)")
    holds(program.read_bytes(), b">true</dpiAware>", b'level="asInvoker"')


def characters_of(font):
    ranges = subprocess.check_output(["fc-query", "--format=%{charset}", font], text=True).split()
    ends = [[int(end, 16) for end in span.split("-")] for span in ranges]
    return {chr(code) for span in ends for code in range(span[0], span[-1] + 1)}


def test_the_fonts_have_every_sign_that_we_draw():
    sources = [path for folder in ("interpreter", "ui", "data/po")
               for pattern in ("*.[ch]", "*.ui", "*.po", "*.md")
               for path in (ROOT / folder).rglob(pattern) if "probes" not in path.name]
    signs = {sign for path in sources for sign in path.read_text() if sign.isprintable()}
    fonts = BUILD / "package/Lavagna/share/lavagna/fonts"
    assert "ℓ" in signs
    same(signs.difference(*map(characters_of, fonts.glob("*.ttf"))), set())


def test_installing_twice_registers_everything_once():
    set_registry(r"HKCU\Environment", "Path", "REG_EXPAND_SZ", OLD_PATH)
    for switches in (["/PATH"], []):
        same(wine(BUILD / f"lavagna-{VERSION}-setup.exe", "/S", *switches).returncode, 0)
        folder = registry(REGISTRATION, "InstallLocation")
        same(registry(r"HKCU\Environment", "Path"), rf"{OLD_PATH};{folder}\bin")
    assert SHORTCUT.exists() and (INSTALLED / "bin/lavagna.exe").exists()
    same(registry(r"HKCU\Software\Classes\.sapy"), "Lavagna.sapy")
    same(registry(r"HKCU\Software\Classes\Lavagna.sapy\shell\open\command"),
         rf'"{folder}\bin\lavagna.exe" "%1"')
    assert not registry(r"HKCU\Software\Classes\.py")


def test_open_run_step_and_save():
    shutil.rmtree(SCREENSHOTS, ignore_errors=True)
    for folder in (SCREENSHOTS, OWN / "extensions"):
        folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(BUILD / "tests/windows/note.dll", OWN / "extensions")
    mend_wine()
    program = write(WORK / "perché.sapy", PROGRAM.replace("\n", "\r\n"))
    with Window(INSTALLED / "bin/lavagna.exe", r"C:\Università\perché.sapy",
                title="perché.sapy") as window:
        window.shoot("1-opened")
        xdotool("key", "F5")
        wait_until(lambda: notes() == ["begun"], "the run began")
        window.shoot("2-asking")
        type_line("Ada")
        wait_until(lambda: notes()[-1:] == ["Ada"], "the run read its input")
        window.shoot("3-run")
        xdotool("key", "ctrl+1", "ctrl+Home")
        type_line('NOTE "first"')
        window.expect_title("•")
        os.remove(WORK / "notes")
        wait_until(lambda: xdotool("key", "F7") or time.sleep(1) or notes(), "a step was made")
        window.shoot("4-stepping")
        same(set(notes()), {"first"})
        xdotool("key", "shift+F5", "ctrl+s")
        expected = ('NOTE "first"\n' + PROGRAM).replace("\n", "\r\n").encode()
        wait_until(lambda: program.read_bytes() == expected, "it was saved")
        window.shoot("5-saved")
        xdotool("key", "ctrl+q")
    same(sorted(os.listdir(WORK)), ["notes", "perché.sapy"])


def test_each_stage_opens():
    write(WORK / "types.lpo", "var my_sum = 1 + 2 * 3;\nprint my_sum == 7\n")
    write(WORK / "steps.repeat", "int x;\nproc p(val y) { x := y + 1 };\np(6)\n")
    for name, stages in (("types.lpo", {"lexer": "F2", "parser": "F3", "types": "F4"}),
                         ("steps.repeat", {"small-steps": "F4"})):
        with Window(INSTALLED / "bin/lavagna.exe", name, title=name) as window:
            pictures = [window.shoot(f"stage-none-{name}")]
            for stage, key in stages.items():
                xdotool("key", "--delay", "300", key, "F8", "F7", "F7")
                pictures.append(window.shoot(f"stage-{stage}"))
                assert share_changed(*pictures[-2:]) > 0.02, f"{stage} has no layout of its own"
            xdotool("key", "ctrl+w")
            window.expect_title("perché.sapy")
            xdotool("key", "ctrl+q")


def test_a_draft_survives_logging_out():
    with Window(INSTALLED / "bin/lavagna.exe", title="perché.sapy") as window:
        window.shoot("6-restarted")
        xdotool("key", "ctrl+1", "ctrl+End")
        xdotool("type", "REM not saved")
        window.expect_title("•")
        wait_until(lambda: "REM not saved" in drafts(), "the draft was kept")
        wine(STAND_IN, "log-out")
    holds(drafts(), "REM not saved")


def test_it_comes_back_in_italian_with_one_folder_of_drafts():
    command = without_variables(windows_path(INSTALLED / "bin/lavagna.exe"))
    with Window(*command, title="• perché.sapy", env=in_italy()) as window:
        window.shoot("7-italian")
        xdotool("key", "ctrl+n")
        window.expect_title("Senza titolo")
        wine(STAND_IN, "log-out")
    same(len(os.listdir(OWN / "drafts")), 1)


def test_uninstalling_leaves_only_what_is_the_users():
    mine = write(INSTALLED / "bin/mine.txt")
    same(wine(INSTALLED / "uninstall.exe", "/S").returncode, 0)
    wait_until(lambda: not registry(REGISTRATION, "InstallLocation"), "it was uninstalled")
    same(sorted(INSTALLED.rglob("*")), [mine.parent, mine])
    same(registry(r"HKCU\Environment", "Path"), OLD_PATH)
    assert not SHORTCUT.exists() and not registry(r"HKCU\Software\Classes\.sapy")
    holds(drafts(), "REM not saved")


main(globals())
