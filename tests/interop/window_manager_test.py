"""The window under a real window manager."""

import json
import sqlite3
import subprocess
from contextlib import closing

from desktop import wait_for
from scene import Scene, run


class WindowManagerTest(Scene):
    def open(self) -> subprocess.Popen:
        program = self.start("latchkey")
        self.window = wait_for(lambda: [line.split()[0] for line in run("wmctrl", "-l").splitlines()], "the window")[0]
        return program

    def close(self, program: subprocess.Popen) -> None:
        run("wmctrl", "-ic", self.window)
        self.assertEqual(program.wait(20), 0)

    def maximise(self, change: str) -> None:
        run("wmctrl", "-ir", self.window, "-b", change + ",maximized_vert,maximized_horz")

    def wait_for_width(self, width: int) -> None:
        wait_for(lambda: f"WIDTH={width}\n" in run("xdotool", "getwindowgeometry", "--shell", self.window), f"width {width}", 10)

    def remembered(self) -> dict:
        with closing(sqlite3.connect(self.home / ".local/share/latchkey/library.sqlite")) as library:
            return json.loads((library.execute("SELECT value FROM settings WHERE name = 'local/window'").fetchone() or ["{}"])[0])

    def test_a_maximised_window_comes_back_so_and_knows_its_former_size(self):
        self.start("openbox")
        wait_for(lambda: subprocess.run(["wmctrl", "-l"], capture_output=True).returncode == 0, "openbox")
        program = self.open()
        run("wmctrl", "-ir", self.window, "-e", "0,-1,-1,900,600")
        wait_for(lambda: self.remembered().get("width") == 900, "the size")
        self.maximise("add")
        wait_for(lambda: self.remembered().get("maximised"), "the state")
        self.close(program)

        for _ in range(2):
            program = self.open()
            self.wait_for_width(1600)
            # A second start only presents the window.
            run("latchkey")
            self.wait_for_width(1600)
            self.close(program)

        program = self.open()
        self.wait_for_width(1600)
        self.maximise("remove")
        self.wait_for_width(900)
