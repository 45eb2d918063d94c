"""Video in the window and in mpv."""
import json
import socket
import subprocess
import time

from measuring import BIN, in_window, measure, row, running
from servers import PORT, library, nginx

SECONDS, RATE = 20, 30
FILM = f"http://127.0.1.1:{PORT}/film.mp4"


def lost_by_mpv(folder) -> int:
    def dropped() -> int:
        with socket.socket(socket.AF_UNIX) as control, control.makefile("rw") as lines:
            control.connect(str(folder / "mpv"))
            for name in "frame-drop-count", "decoder-frame-drop-count":
                print(json.dumps({"command": ["get_property", name]}), file=lines, flush=True)
            answers = (answer["data"] for answer in map(json.loads, lines) if "request_id" in answer)
            return next(answers) + next(answers)

    with running("mpv", f"--input-ipc-server={folder}/mpv", FILM):
        time.sleep(4)
        before = dropped()
        time.sleep(SECONDS)
        return dropped() - before


def video() -> None:
    print(f"\nFrames lost of {SECONDS * RATE}, in 720p H.264")
    sound = ["pulseaudio", "-n", "--exit-idle-time=-1", "-L", "module-native-protocol-unix", "-L", "module-null-sink"]
    with library(1, 1) as folder, running(*sound), nginx(folder):
        subprocess.run(["ffmpeg", "-v", "error", "-f", "lavfi", "-i", f"testsrc2=s=1280x720:r={RATE}:d={SECONDS + 10}", "-f", "lavfi",
                        "-i", f"sine=d={SECONDS + 10}", "-preset", "veryfast", "-movflags", "+faststart", folder / "www/film.mp4"], check=True)
        (folder / "www/0.xml").write_text(f'<rss version="2.0"><channel><title>Films</title><item><title>Film</title>'
                                          f'<enclosure url="{FILM}" type="video/mp4"/></item></channel></rss>')
        measure(BIN / "latchkey-cli", "--data-dir", folder / "latchkey", "add", FILM.replace("film.mp4", "0.xml"))
        seen = in_window(folder / "latchkey", "video")
        row("Latchkey", f"{max(0, round(seen['seconds'] * RATE - seen['frames']))}")
        row("mpv", f"{lost_by_mpv(folder)}")
