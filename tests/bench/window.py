"""The window: its start beside Thonny's, and the figures that it measures of itself."""
import os
import re
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from timing import Command, print_table, report_figures

ROUNDS = 5
PATIENCE_SECONDS = 60

# With no settings Thonny opens a first-run dialog, and not its window.
THONNY_SETTINGS = "[general]\nlanguage = en_US\nui_mode = regular\nsingle_instance = False\n"


def has_window(title: str) -> bool:
    return subprocess.run(["xdotool", "search", "--onlyvisible", "--name", title],
                          capture_output=True).returncode == 0


def start_once(command: Command, title: str, home: str) -> tuple[float, float]:
    """Returns the seconds until a window is on screen, and the peak MiB a second later."""
    start = time.perf_counter()
    with subprocess.Popen(command, env={**os.environ, "HOME": home}, stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as process:
        try:
            while not has_window(title):
                if process.poll() is not None or time.perf_counter() - start > PATIENCE_SECONDS:
                    raise RuntimeError(f"{command[0]} opened no window")
                time.sleep(0.005)
            seconds = time.perf_counter() - start
            time.sleep(1)
            status = Path(f"/proc/{process.pid}/status").read_text()
        finally:
            process.kill()
    while has_window(title):
        time.sleep(0.05)
    return seconds, int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1024


def report_start(build: Path) -> None:
    programs: dict[str, Command] = {"Lavagna": [build / "app/lavagna"], "Thonny": ["thonny"]}
    with tempfile.TemporaryDirectory() as home:
        settings = Path(home, ".config/Thonny/configuration.ini")
        settings.parent.mkdir(parents=True)
        settings.write_text(THONNY_SETTINGS)
        rounds = [{name: start_once(command, name, home) for name, command in programs.items()}
                  for _ in range(ROUNDS)]
    seconds = {name: statistics.median(each[name][0] for each in rounds) for name in programs}
    print_table(f"Until the window is on screen, median of {ROUNDS}",
                ["", "ms", "against Thonny", "peak MiB"],
                [[name, f"{seconds[name] * 1000:.0f}", f"{seconds[name] / seconds['Thonny']:.2f}",
                  f"{statistics.median(each[name][1] for each in rounds):.0f}"]
                 for name in programs])


def report(build: Path) -> None:
    report_start(build)
    report_figures("In the window", build / "tests/window/run/bench-window")
