"""The window under a real window manager."""

import json
import sqlite3
import subprocess
import sys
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

    def setUp(self):
        super().setUp()
        self.start("openbox")
        wait_for(lambda: subprocess.run(["wmctrl", "-l"], capture_output=True).returncode == 0, "openbox")

    def test_a_maximised_window_returns_so_from_the_tray(self):
        tray = self.start(sys.executable, "tray.py", stdout=subprocess.PIPE)
        run("gdbus", "wait", "--session", "org.kde.StatusNotifierWatcher")
        self.cli("settings", "local/tray", "1")
        self.open()
        icon = tray.stdout.readline().strip()
        self.maximise("add")
        wait_for(lambda: self.remembered().get("maximised"), "the state")
        click = ["gdbus", "call", "--session", "-d", icon, "-o", "/StatusNotifierItem", "-m", "org.kde.StatusNotifierItem.Activate", "0", "0"]
        for way_back in click, ["latchkey"]:
            run("wmctrl", "-ic", self.window)
            wait_for(lambda: not run("wmctrl", "-l"), "the window to go")
            run(*way_back)
            wait_for(lambda: run("wmctrl", "-l"), "the window")
            wait_for(lambda: "MAXIMIZED" in run("xprop", "-id", self.window, "_NET_WM_STATE"), "the state", 10)

    def test_a_maximised_window_comes_back_so_and_knows_its_former_size(self):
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
