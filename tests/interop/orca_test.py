"""Adding a feed, logging in and playing by keyboard, going by nothing but what Orca says."""

import os
import re
import subprocess

from desktop import Desktop, wait_for
from scene import Scene, run


class OrcaTest(Scene):
    def spoken(self) -> list[str]:
        return re.findall(r"SPEECH OUTPUT: '(.*?)' ?[{\[]", self.log.read_text(errors="replace"))

    def hear(self, words: str, *keys: str) -> None:
        """Presses the keys, after which Orca has to say the words."""
        before = len(self.spoken())
        self.desktop.keys(*keys)
        try:
            wait_for(lambda: words in " ".join(self.spoken()[before:]), words, 20)
        except TimeoutError:
            self.fail(f"Orca did not say “{words}”, but: {self.spoken()}")

    def tab_to(self, words: str) -> None:
        before = len(self.spoken())
        for _ in range(40):
            said = len(self.spoken())
            self.desktop.keys("Tab")
            # Going on before Orca has named the control would pass it. What precedes the key's echo is of the last one.
            wait_for(lambda: "tab" in self.spoken()[said:-1], "the next control's name", 20)
            if any(line.startswith(words) for line in self.spoken()[before:]):
                return
        self.fail(f"Orca never said “{words}”, but: {self.spoken()[before:]}")

    def test_adds_logs_in_and_plays(self):
        self.log = self.home / "orca.log"
        self.desktop = self.enterContext(Desktop())
        self.start("openbox")
        self.start_keyring()
        feed = self.publishers(r"add (\S+)")
        # Orca buffers a log that is a file, but not one that is a terminal.
        self.start("script", "-qfc", "orca --debug-file /dev/tty", self.log, stdin=subprocess.PIPE)
        wait_for(lambda: self.log.exists() and self.spoken(), "Orca")
        self.start("latchkey")
        wait_for(lambda: "Latchkey frame" in self.spoken(), "the window")

        self.hear("Add a feed", "ctrl+n")
        self.desktop.xdotool("type", feed)
        self.hear("Shop Talk", "Return")
        self.tab_to("Connect")
        self.hear("User name", "space")
        self.desktop.xdotool("type", "listener")
        self.hear("Password", "Tab")
        self.desktop.xdotool("type", "sesame")
        self.hear("Connect to Shop Talk?", "Return")
        self.tab_to("Connect button")
        self.hear("Your login opens more shows", "space")
        wait_for(lambda: "Identified" in self.spoken(), "the badge", 20)
        self.desktop.keys("Escape")
        self.hear("After hours", "j")
        self.hear("Playing After hours", "p")
