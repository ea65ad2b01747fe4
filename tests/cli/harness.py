"""Drives the real lavagna-cli. Each `test_` function runs in an empty folder; TAP is printed."""
import collections
import os
import pty
import select
import subprocess
import sys
import tempfile
import termios
import traceback
from pathlib import Path

CLI = os.path.abspath(os.environ["LAVAGNA_CLI"])
COMMAND = ["wine", CLI] if CLI.endswith(".exe") else [CLI]
ROOT = Path(__file__).resolve().parents[2]
MIB = 1024 * 1024

# Only a hang reaches this, however busy the machine is.
PATIENCE = 120

Result = collections.namedtuple("Result", "status out err")


class Skip(Exception):
    """The test cannot be made on this machine."""


def write(name, contents=""):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
    return name


def cli(*words, feed=b"", env=None, **options):
    """Runs it with `feed` as its input. What it prints must be UTF-8."""
    options.setdefault("stdout", subprocess.PIPE)
    options.setdefault("stderr", subprocess.PIPE)
    if "stdin" not in options:
        options["input"] = feed.encode() if isinstance(feed, str) else feed
    done = subprocess.run([*COMMAND, *words], env={**os.environ, **(env or {})}, timeout=PATIENCE,
                          **options)
    return Result(done.returncode, (done.stdout or b"").decode(), (done.stderr or b"").decode())


def same(actual, expected):
    assert actual == expected, f"got      {actual!r:.600}\nexpected {expected!r:.600}"


def holds(text, *parts):
    for part in parts:
        assert part in text, f"{part!r} is not in {text!r:.900}"


def prints(result, out):
    same(result, (0, out, ""))


def fails(result, status, *parts):
    """It must end with `status` and one line on standard error, which holds the parts."""
    assert result.status == status and result.err.count("\n") == 1, f"{result!r:.600}"
    holds(result.err, *parts)


class Terminal:
    """lavagna-cli on a pseudo-terminal that does not echo."""

    def __init__(self, *words):
        self.master, slave = pty.openpty()
        modes = termios.tcgetattr(slave)
        modes[1] &= ~termios.OPOST
        modes[3] &= ~termios.ECHO
        termios.tcsetattr(slave, termios.TCSANOW, modes)
        self.process = subprocess.Popen([*COMMAND, *words], stdin=slave, stdout=slave, stderr=slave)
        self.screen = b""
        os.close(slave)

    def read(self):
        assert select.select([self.master], [], [], PATIENCE)[0], f"stuck at {self.screen!r}"
        try:
            piece = os.read(self.master, 65536)
        except OSError:
            piece = b""
        self.screen += piece
        return piece

    def answer(self, prompt, text):
        while not self.screen.endswith(prompt.encode()):
            assert self.read(), f"no {prompt!r} in {self.screen!r}"
        os.write(self.master, text.encode())

    def finish(self):
        while self.read():
            pass
        os.close(self.master)
        return self.process.wait(PATIENCE), self.screen.decode()


def reason_to_skip(name):
    """On another system, a file lists the tests that cannot hold there."""
    listing = os.environ.get("LAVAGNA_SKIPS")
    rows = Path(listing).read_text().splitlines() if listing else []
    script = Path(sys.argv[0]).stem
    reasons = dict(row.split(maxsplit=1) for row in rows)
    return reasons.get(f"{script}.{name}".replace("test_", ""))


def attempt(name, test):
    if reason := reason_to_skip(name):
        return "ok", f" # SKIP {reason}"
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        try:
            test()
        except Skip as reason:
            return "ok", f" # SKIP {reason}"
        except Exception:
            return "not ok", "".join("\n# " + line for line in traceback.format_exc().splitlines())
    return "ok", ""


def main(scope):
    os.environ.update(LC_ALL="C.UTF-8", LANGUAGE="", G_DEBUG="fatal-warnings")
    tests = {name: test for name, test in scope.items() if name.startswith("test_")}
    failed = False
    print(f"1..{len(tests)}")
    for number, (name, test) in enumerate(tests.items(), 1):
        verdict, detail = attempt(name, test)
        failed |= verdict != "ok"
        print(f"{verdict} {number} {name[5:].replace('_', ' ')}{detail}", flush=True)
    sys.exit(failed)
