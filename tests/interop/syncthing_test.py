"""Two installations, each with a folder that a real Syncthing mirrors."""

import socket
import subprocess
import xml.etree.ElementTree as xml
from pathlib import Path

from desktop import Desktop, wait_for
from scene import Scene, run

offline = {"globalAnnounceEnabled": "false", "localAnnounceEnabled": "false", "relaysEnabled": "false", "natEnabled": "false",
           "crashReportingEnabled": "false", "urAccepted": "-1", "autoUpgradeIntervalH": "0", "reconnectionIntervalS": "5"}


def free_address() -> str:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return f"tcp://127.0.0.1:{probe.getsockname()[1]}"


def position() -> float:
    return float(subprocess.run(["playerctl", "position"], capture_output=True, text=True).stdout or 0)


class SyncthingTest(Scene):
    def setUp(self):
        super().setUp()
        self.start_keyring()
        self.machines = [self.home / "desk", self.home / "laptop"]
        for machine in self.machines:
            (machine / "shared").mkdir(parents=True)
            run("syncthing", "generate", "--home", machine / "syncthing", "--no-default-folder", "--skip-port-probing")
        settings = {machine: xml.parse(machine / "syncthing/config.xml") for machine in self.machines}
        peers = {machine: (tree.find("device").get("id"), free_address()) for machine, tree in settings.items()}
        for machine, tree in settings.items():
            root = tree.getroot()
            root.remove(root.find("device"))
            root.find("gui").set("enabled", "false")
            for name, value in (offline | {"listenAddress": peers[machine][1]}).items():
                root.find("options/" + name).text = value
            folder = xml.SubElement(root, "folder", id="shared", path=str(machine / "shared"), rescanIntervalS="2")
            for device, address in peers.values():
                xml.SubElement(folder, "device", id=device)
                xml.SubElement(xml.SubElement(root, "device", id=device), "address").text = address
            tree.write(machine / "syncthing/config.xml")

    def start_mirroring(self) -> None:
        for machine in self.machines:
            self.start("syncthing", "serve", "--home", machine / "syncthing", "--no-browser", "--no-restart", "--no-upgrade")

    def on(self, machine: Path, *arguments: str, input: str = ""):
        return self.cli("--data-dir", machine / "library", *arguments, input=input)

    def state(self, machine: Path) -> list:
        feeds = [(feed["title"], feed["access"]["state"],
                  [(item["title"], item["read"], item["starred"], item["position"]) for item in self.on(machine, "items", str(feed["id"]))])
                 for feed in self.on(machine, "list")]
        return feeds + [item["title"] for item in self.on(machine, "queue", "list")]

    def converge(self) -> None:
        def are_alike() -> bool:
            reports = [self.on(machine, "sync") for machine in self.machines]
            return self.state(self.machines[0]) == self.state(self.machines[1]) and not any(each["warnings"] for each in reports)

        wait_for(are_alike, "both libraries to be alike", 90)

    def play(self, machine: Path) -> tuple[subprocess.Popen, float]:
        """Starts the window, plays what is first in the queue, and gives the first position that it reaches."""
        window = self.start("latchkey", "--data-dir", machine / "library")
        wait_for(lambda: subprocess.run(["playerctl", "play"], capture_output=True).returncode == 0, "the window")
        return window, wait_for(position, "sound")

    def quit(self, window: subprocess.Popen) -> None:
        run("gdbus", "call", "--session", "-d", "org.mpris.MediaPlayer2.latchkey", "-o", "/org/mpris/MediaPlayer2",
            "-m", "org.mpris.MediaPlayer2.Quit")
        self.assertEqual(window.wait(20), 0)

    def test_a_paid_episode_plays_on_where_the_other_machine_stopped(self):
        desk, laptop = self.machines
        announced = self.publishers(r"(?s)add (\S+/harbour/.*A personal address to add: \S+)").split()
        podcast, personal = announced[0], announced[-1]
        paid = self.on(desk, "add", "-", input=personal)
        episode = self.on(desk, "items", str(paid["id"]))[0]
        self.on(desk, "queue", "add", str(episode["id"]))
        free = self.on(laptop, "add", podcast)
        self.on(laptop, "mark", str(self.on(laptop, "items", str(free["id"]))[0]["id"]), "starred")
        # Before the folders have met, so that each makes a key of its own.
        for machine in self.machines:
            self.on(machine, "sync", "folder", machine / "shared", "--passphrase-file", "-", "--with-logins", input="plain words")
            self.on(machine, "sync")
        self.start_mirroring()
        self.converge()
        self.assertEqual([feed["access"]["state"] for feed in self.on(laptop, "list")], ["identified", "public"])

        with Desktop():
            window, _ = self.play(desk)
            run("playerctl", "position", "20")
            wait_for(lambda: position() > 21, "the place")
            self.quit(window)
            stopped = self.on(desk, "queue", "list")[0]["position"]
            self.assertGreater(stopped, 21)
            # Quitting has sent it.
            wait_for(lambda: self.on(laptop, "sync") and self.on(laptop, "queue", "list")[0]["position"] == stopped, "the position")
            window, resumed = self.play(laptop)
            self.assertGreaterEqual(resumed, stopped - 1)
            wait_for(lambda: position() > stopped + 1, "it to play on")
            self.quit(window)
        self.converge()
        self.assertGreater(self.on(desk, "queue", "list")[0]["position"], stopped + 1)

        files = [file for machine in self.machines for file in (machine / "shared").glob("[!.]*")]
        self.assertGreater(len(files), 4)
        for file in files:
            self.assertRegex(file.name, "^[0-9a-f]{32}$")
            for word in personal.rsplit("=")[-1], "127.0.0.1", paid["title"], episode["title"], "latchkey":
                self.assertNotIn(word.encode(), file.read_bytes())
