"""Streaming from a slow host, as heard at a real sound server."""

import array
import shutil
import statistics
import subprocess
import threading
import time
from contextlib import contextmanager
from pathlib import Path

from measuring import BIN, RUNS, measure, megabytes, row, running, wait_until
from servers import PORT, SlowHosts, library, trusted

RATE = 44100
SITE = f"https://127.0.1.1:{PORT}"


class Ear:
    """Records what is played, and notes when sound first arrives."""

    def __init__(self, recorder: subprocess.Popen):
        self.samples = array.array("h")
        self.first_sound = None
        threading.Thread(target=self.record, args=(recorder,), daemon=True).start()

    def record(self, recorder: subprocess.Popen) -> None:
        while piece := array.array("h", recorder.stdout.read(256)):
            if self.first_sound is None and max(piece) > 200:
                self.first_sound = time.monotonic()
            self.samples += piece

    def wait_for_sound(self) -> float:
        assert wait_until(lambda: self.first_sound, 20), "Nothing was heard"
        return self.first_sound

    def longest_gap_ms(self) -> float:
        loud = [index for index, sample in enumerate(self.samples) if abs(sample) > 200]
        return max(after - before for before, after in zip(loud, loud[1:])) * 1000 / RATE


@contextmanager
def listening():
    with running("parec", "--device=null.monitor", "--format=s16le", "--channels=1", f"--rate={RATE}", "--latency-msec=5",
                 stdout=subprocess.PIPE) as recorder:
        ear = Ear(recorder)
        wait_until(lambda: ear.samples, 10)
        yield ear


def write_episodes(www: Path) -> None:
    def tone(name: str, seconds: int, *options: str) -> None:
        subprocess.run(["ffmpeg", "-v", "error", "-f", "lavfi", "-i", f"sine=440:d={seconds}:r={RATE}", "-b:a", "320k", *options,
                        www / name], check=True)

    tone("minute.mp3", 60, "-write_xing", "0", "-id3v2_version", "0")
    (www / "long.mp3").write_bytes((www / "minute.mp3").read_bytes() * 63)
    tone("first.mp3", 4)
    tone("second.mp3", 4)
    items = "".join(f'<item><title>{name}</title><enclosure url="{SITE}/{name}.mp3" type="audio/mpeg"/></item>'
                    for name in ("second", "first", "long"))
    (www / "0.xml").write_text(f'<rss version="2.0"><channel><title>Tones</title>{items}</channel></rss>')


def control(*command: str) -> None:
    subprocess.run(["playerctl", "--player=latchkey", *command], check=True)


@contextmanager
def window_with_queue(folder: Path, *items: str):
    """Item 1 is the long episode, and 2 and 3 are the short ones."""
    shutil.rmtree(folder / "latchkey", ignore_errors=True)
    cli = [BIN / "latchkey-cli", "--data-dir", folder / "latchkey"]
    measure(*cli, "add", f"{SITE}/0.xml")
    for item in items:
        measure(*cli, "queue", "add", item)
    with running(BIN / "latchkey", "--data-dir", folder / "latchkey") as window:
        time.sleep(3)
        yield window


def seconds_to_sound(folder: Path) -> tuple[float, float]:
    with window_with_queue(folder, "1"), listening() as ear:
        start = time.monotonic()
        control("play")
        ours = ear.wait_for_sound() - start
    with listening() as ear:
        start = time.monotonic()
        with running("mpv", "--no-video", f"{SITE}/long.mp3"):
            return ours, ear.wait_for_sound() - start


def stream(folder: Path, hosts: SlowHosts, label: str) -> None:
    with window_with_queue(folder, "1") as window, listening() as ear:
        control("play")
        ear.wait_for_sound()
        for seconds in ("3000", "60", "3100"):
            time.sleep(4)
            control("position", seconds)
        time.sleep(4)
        peak = megabytes(window, "VmHWM")
    time.sleep(0.5)
    spans = sorted((reply.offset, reply.offset + reply.size) for reply in hosts.replies() if reply.path == "/long.mp3")
    twice = reached = 0
    for start, end in spans:
        twice += max(0, min(end, reached) - start)
        reached = max(reached, end)
    row(f"Streaming 150 MB with three seeks, from a host with {label}",
        f"{peak:.0f} MB at most; {sum(end - start for start, end in spans) / 1e6:.0f} MB in {len(spans)} requests, {twice} bytes of it twice")


def playing() -> None:
    print("\nListening, at 0.1 s a reply")
    sound = ["pulseaudio", "-n", "--exit-idle-time=-1", "-L", "module-native-protocol-unix", "-L", f"module-null-sink rate={RATE}"]
    with library(1, 1, "--scheme=https") as folder, running(*sound):
        write_episodes(folder / "www")
        hosts = SlowHosts(folder, 0.1)
        with trusted(folder, hosts.hosts):
            for label, options in (("HTTP/1.1", "ssl"), ("HTTP/2", "ssl http2")):
                with hosts.answering(options):
                    stream(folder, hosts, label)
            with hosts.answering("ssl http2"):
                ours, theirs = map(statistics.median, zip(*(seconds_to_sound(folder) for _ in range(RUNS))))
                row("Play to sound", f"{ours:.2f} s; mpv {theirs:.2f} s")
                with window_with_queue(folder, "2", "3"), listening() as ear:
                    control("play")
                    time.sleep(7)
                    assert max(ear.samples[-RATE // 10:]) > 200, "The second episode is not playing"
                    row("Longest silence between two episodes", f"{ear.longest_gap_ms():.1f} ms")
