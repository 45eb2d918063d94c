"""Scrolling through shows with large covers."""

import os
import subprocess

from measuring import BIN, in_window, measure, row
from servers import served

SHOWS = 300


def scrolling() -> None:
    print(f"\n{SHOWS} shows with covers of 3,000 pixels")
    with served(SHOWS, 5, "--covers") as folder:
        # Noise makes it a file of about a megabyte and a half, as real ones are.
        subprocess.run(["ffmpeg", "-v", "error", "-f", "lavfi", "-i", "testsrc2=3000x3000,noise=alls=14", "-frames:v", "1", "-q:v", "6",
                        folder / "cover.jpg"], check=True)
        for show in range(SHOWS):
            os.link(folder / "cover.jpg", folder / f"www/{show}.jpg")
        measure(BIN / "latchkey-cli", "--data-dir", folder / "latchkey", "import", folder / "library.opml")
        for label in ("With no cover fetched yet", "After a restart"):
            found = in_window(folder / "latchkey", "covers")
            row(label, f"slowest frame {found['worst_frame_ms']:.0f} ms")
        found = in_window(folder / "latchkey", "pages")
        row("A screenful of covers, after a restart", f"{found['artwork_ms']:.0f} ms, at worst {found['worst_artwork_ms']:.0f} ms")
