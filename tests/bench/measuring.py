"""Starts programs, and measures their time and memory."""

import os
import re
import statistics
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

BIN = Path(sys.argv[1]).resolve()
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
RUNS = 5


@contextmanager
def running(*command, **options):
    process = subprocess.Popen(command, **(options or QUIET))
    try:
        yield process
    finally:
        process.kill()
        process.wait()


@contextmanager
def keyring():
    with running("gnome-keyring-daemon", "--foreground", "--unlock", "--components=secrets", stdin=subprocess.PIPE, **QUIET) as daemon:
        daemon.stdin.write(b"bench")
        daemon.stdin.close()
        subprocess.run(["gdbus", "wait", "--session", "org.freedesktop.secrets"], check=True)
        yield


def measure(*command, given: bytes = b"") -> tuple[float, float]:
    """Wall-clock seconds and peak resident megabytes of a whole process."""
    start = time.monotonic()
    process = subprocess.Popen(command, stdin=subprocess.PIPE, **QUIET)
    process.stdin.write(given)
    process.stdin.close()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return time.monotonic() - start, usage.ru_maxrss / 1000


def median_seconds(*command) -> float:
    return statistics.median(measure(*command)[0] for _ in range(RUNS))


def count(database: Path, table: str) -> int:
    return int(subprocess.check_output(["sqlite3", "-cmd", ".timeout 60000", database, f"SELECT count(*) FROM {table}"]))


def seconds_to_window(*command) -> float:
    """Until the X server maps the program's first window."""

    def once() -> float:
        with running("stdbuf", "-oL", "xev", "-root", "-event", "substructure", stdout=subprocess.PIPE) as events:
            time.sleep(0.5)
            start = time.monotonic()
            with running(*command):
                next(line for line in events.stdout if line.startswith(b"MapNotify"))
                return time.monotonic() - start

    return statistics.median(once() for _ in range(RUNS))


def megabytes(process: subprocess.Popen, figure: str) -> float:
    return int(re.search(rf"{figure}:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) / 1000


def wait_until(condition, patience: float) -> bool:
    end = time.monotonic() + patience
    while not (met := condition()) and time.monotonic() < end:
        time.sleep(0.1)
    return met


def idle(*command) -> tuple[float, float]:
    """Resident megabytes after 20 s, and the processor's share in per cent over the last 10 of them."""
    with running(*command) as process:

        def ticks() -> int:
            return sum(map(int, Path(f"/proc/{process.pid}/stat").read_text().split()[13:15]))

        time.sleep(10)
        before = ticks()
        time.sleep(10)
        return megabytes(process, "VmRSS"), (ticks() - before) / os.sysconf("SC_CLK_TCK") * 10


def in_window(library: Path, task: str, given: str = "") -> dict[str, float]:
    output = subprocess.check_output([BIN / "latchkey-window-bench", library, task, str(time.monotonic_ns())],
                                     input=given.encode(), timeout=300)
    return {name: float(value) for name, value in map(str.split, output.decode().splitlines())}


def row(work: str, *cells: str) -> None:
    print("|", " | ".join([work, *cells]), "|", flush=True)
