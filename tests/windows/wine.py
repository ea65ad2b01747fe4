"""What the tests that are only for Windows share."""
import os
import subprocess
import time

from harness import PATIENCE

STAND_IN = os.environ["LAVAGNA_STAND_IN"]


def windows_path(path):
    """Wine's drive Z is the whole of this machine."""
    return "Z:" + os.path.abspath(path).replace("/", "\\")


def wine(*words, **options):
    return subprocess.run(["wine", *map(str, words)], stdin=subprocess.DEVNULL, timeout=PATIENCE,
                          capture_output=True, **options)


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, f"it never happened that {what}"
        time.sleep(0.2)
