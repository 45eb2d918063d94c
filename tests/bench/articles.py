"""Articles to read, and the time that a reader takes to show them, as seen on the screen."""

import ctypes
import html
import random
import re
import struct
import subprocess
import time
import zlib
from pathlib import Path

USUAL = 12
TITLE = "Articles"


def picture(seed: int) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    rows = b"".join(b"\0" + bytes([seed * 20 % 256, y // 3, 160]) * 1200 for y in range(600))
    header = struct.pack(">IIBBBBB", 1200, 600, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")


def write(folder: Path, site: str) -> None:
    """A feed of usual articles, of 1,200 words and a picture, and after them one of 130,000 words."""
    draw = random.Random(1)
    words = ["".join(draw.choices("etaoinshrdlucmfw", k=draw.randint(2, 9))) for _ in range(5000)]

    def text(count: int) -> str:
        return " ".join(draw.choices(words, k=count))

    def paragraphs(count: int) -> str:
        return "".join(f"<p>{text(40)}, <a href='/{each}'>{text(3)}</a> {text(35)} <em>{text(2)}</em>.</p>" for each in range(count))

    items = []
    for number in range(USUAL + 1):
        (folder / f"{number}.png").write_bytes(picture(number))
        body = f"{paragraphs(8)}<h2>{text(4)}</h2><img src='{site}/{number}.png'>{paragraphs(7 if number < USUAL else 1617)}"
        (folder / f"{number}.html").write_text(f"<!doctype html><body style='max-width:44em'>{body}")
        items.append(f"<item><title>Article {number:02}</title><guid>{number}</guid><description>{html.escape(body)}</description>"
                     f"<pubDate>{time.strftime('%a, %d %b %Y %H:%M:%S GMT', time.gmtime(time.time() - 3600 * number))}</pubDate></item>")
    (folder / "feed.xml").write_text(f"<rss version='2.0'><channel><title>{TITLE}</title>{''.join(reversed(items))}</channel></rss>")


def tree_megabytes(pid: int) -> float:
    """The proportional set size of a process and all below it, which counts shared memory once."""
    own = int(re.search(r"Pss:\s*(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text())[1]) / 1000
    children = subprocess.run(["pgrep", "-P", str(pid)], capture_output=True).stdout.split()
    return own + sum(tree_megabytes(int(child)) for child in children)


class Screen:
    def __init__(self):
        self.x = ctypes.CDLL("libX11.so.6")
        self.x.XOpenDisplay.restype = self.x.XDefaultRootWindow.restype = ctypes.c_void_p
        self.x.XGetImage.restype = ctypes.POINTER(ctypes.c_void_p)
        self.display = ctypes.c_void_p(self.x.XOpenDisplay(None))
        self.root = ctypes.c_void_p(self.x.XDefaultRootWindow(self.display))

    def pixels(self, x: int, y: int) -> bytes:
        """Of 200 by 100 from there."""
        image = self.x.XGetImage(self.display, self.root, x, y, 200, 100, ctypes.c_ulong(-1), 2)
        data = ctypes.string_at(image[2], 200 * 100 * 4)
        self.x.XDestroyImage(image)
        return data

    def milliseconds_to_show(self, key: str, place: tuple[int, int], patience: float) -> float:
        """From pressing the key until the text at that place has changed for the last time."""
        seen = self.pixels(*place)
        subprocess.run(["xdotool", "key", "--delay", "0", key], check=True)
        start = time.monotonic()
        changed = None
        while time.monotonic() - start < patience:
            if (now := self.pixels(*place)) != seen:
                seen, changed = now, time.monotonic()
            time.sleep(0.004)
        assert changed, "The article did not change"
        return (changed - start) * 1000
