"""Phone sync against a running oPodSync, with gPodder's own client library as the other device."""

import os
import time
import unittest
from datetime import datetime, timedelta, timezone

from mygpoclient import api

from scene import Scene, run

server = os.environ.get("LATCHKEY_OPODSYNC", "").rstrip("/")
user, password = "listener", "sync-sesame"

# It fills in oPodSync's login form, as the listener would.
browser = f"""#!/usr/bin/python3
import sys, urllib.parse, urllib.request
form = urllib.parse.urlencode({{"login": "{user}", "password": "{password}"}}).encode()
urllib.request.build_opener(urllib.request.HTTPCookieProcessor).open(sys.argv[1], form)
"""


@unittest.skipUnless(server, "No oPodSync is running: set LATCHKEY_OPODSYNC to its address.")
class OPodSyncTests:
    """A mode has `log_in`."""

    def setUp(self):
        super().setUp()
        self.start_keyring()
        self.show = self.publishers(r"add (\S+/harbour/\S+)")
        self.phone = api.MygPodderClient(user, password, server)
        self.phone.update_subscriptions("phone", [], self.phone.pull_subscriptions("phone", 0).add)
        self.phone.update_subscriptions("phone", [self.show], [])
        for machine in "desk", "laptop":
            self.log_in(machine)
            self.assertEqual(self.on(machine, "sync")["added"], 1)
        self.episodes = self.on("desk", "items", "1")

    def on(self, machine: str, *arguments: str, input: str = ""):
        return self.cli("--data-dir", self.home / machine, *arguments, input=input)

    def progress(self, machine: str, row: int) -> float | str:
        self.on(machine, "sync")
        item = self.on(machine, "items", "1")[row]
        return "played" if item["read"] else item["position"]

    def phone_plays(self, row: int, position: int, days_ago: int = 0) -> None:
        when = (datetime.now(timezone.utc) - timedelta(days=days_ago)).strftime("%Y-%m-%dT%H:%M:%S")
        episode = self.episodes[row]
        self.phone.upload_episode_actions([api.EpisodeAction(self.show, episode["enclosure"]["url"], "play", "phone", when,
                                                             0, position, int(episode["duration"]))])

    def phone_syncs(self, since: int | None = None) -> tuple[list, int]:
        # Its cursor counts seconds.
        time.sleep(2)
        changes = self.phone.download_episode_actions(since)
        return [action for action in changes.actions if action.podcast == self.show], changes.since

    def test_a_late_upload_arrives_in_each_direction(self):
        self.phone_plays(0, 20, days_ago=31)
        self.assertEqual(self.progress("desk", 0), 20)
        self.on("desk", "mark", str(self.episodes[1]["id"]), "read")
        _, since = self.phone_syncs()
        self.on("laptop", "sync")
        self.on("desk", "sync")
        (action,), _ = self.phone_syncs(since)
        self.assertEqual(action.episode, self.episodes[1]["enclosure"]["url"])
        self.assertGreaterEqual(action.position, self.episodes[1]["duration"])
        self.assertEqual(self.progress("laptop", 1), "played")

    def test_marks_stay_as_they_were_set(self):
        self.phone_plays(0, 20)
        self.assertEqual(self.progress("desk", 0), 20)
        self.on("desk", "mark", str(self.episodes[0]["id"]), "read")
        self.assertEqual([self.progress(machine, 0) for machine in ["desk", "laptop"] * 2], ["played"] * 4)
        self.on("laptop", "mark", str(self.on("laptop", "items", "1")[0]["id"]), "unread")
        self.assertEqual([self.progress(machine, 0) for machine in ["laptop", "desk"] * 2], [0] * 4)
        self.assertIn("new", [action.action for action in self.phone_syncs()[0]])
        self.assertEqual([self.on(machine, "sync")["sent"] for machine in ("desk", "laptop")], [0, 0])

    def test_subscriptions_go_both_ways(self):
        self.on("desk", "remove", "1")
        self.on("desk", "sync")
        self.assertEqual(self.phone.pull_subscriptions("phone", 0).add, [])
        self.assertEqual(self.on("laptop", "sync")["removed"], 1)
        self.on("laptop", "add", self.show)
        self.on("laptop", "sync")
        self.assertEqual(self.phone.pull_subscriptions("phone", 0).add, [self.show])
        self.phone.update_subscriptions("phone", [], [self.show])
        self.assertEqual(self.on("laptop", "sync")["removed"], 1)


class GpodderModeTest(OPodSyncTests, Scene):
    def log_in(self, machine: str) -> None:
        self.on(machine, "sync", "login", server, "--user", user, "--password-file", "-", input=password)


class NextcloudModeTest(OPodSyncTests, Scene):
    def log_in(self, machine: str) -> None:
        self.write("browser", browser.encode())
        (self.home / "browser").chmod(0o700)
        run("env", f"BROWSER={self.home}/browser", "latchkey-cli", "--data-dir", self.home / machine, "sync", "login", server)
