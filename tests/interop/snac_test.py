"""The timeline against snac2, where a reader follows a writer."""

import base64
import json
import os
import re
import socket
import subprocess
import urllib.parse
import urllib.request

from desktop import wait_for
from scene import Scene, run

# It fills in snac's login form, as the reader would.
browser = """#!/usr/bin/python3
import html, os, re, sys, urllib.parse, urllib.request
page = urllib.request.urlopen(sys.argv[1]).read().decode()
fields = {name: html.unescape(value) for name, value in re.findall(r'name="(\\w+)" value="([^"]*)"', page)}
fields |= {"login": "reader", "passwd": os.environ["SNAC_PASSWORD"]}
urllib.request.urlopen(re.search(r'action="([^"]+)"', page)[1], urllib.parse.urlencode(fields).encode())
"""


class SnacTest(Scene):
    def setUp(self):
        super().setUp()
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        self.host = f"127.0.0.1:{port}"
        self.server = "http://" + self.host
        self.data = self.home / "snac"
        run("snac", "init", self.data, input=f"127.0.0.1\n{port}\n{self.host}\n\n\n")
        settings = self.data / "server.json"
        settings.write_text(json.dumps(json.loads(settings.read_text()) | {"protocol": "http"}))
        self.passwords = {user: re.search(r"password is (\S+)", run("snac", "adduser", self.data, user))[1]
                          for user in ("reader", "writer")}
        self.start("snac", "httpd", self.data)
        wait_for(lambda: subprocess.run(["curl", "-s", self.server], capture_output=True).returncode == 0, "snac")
        run("snac", "follow", self.data, "reader", self.server + "/writer")
        wait_for(lambda: list(self.data.glob("user/writer/followers/*")), "the follow")
        self.tokens = {user: self.token_of(user) for user in self.passwords}

        self.start_keyring()

    def token_of(self, user: str) -> str:
        form = urllib.parse.urlencode({"login": user, "passwd": self.passwords[user]}).encode()
        with urllib.request.urlopen(self.server + "/oauth/x-snac-get-token", form) as reply:
            return reply.read().decode().strip()

    def api(self, user: str, path: str, form: dict | None = None, method: str | None = None):
        request = urllib.request.Request(self.server + "/api/v1/" + path, form and urllib.parse.urlencode(form).encode(),
                                         {"Authorization": "Bearer " + self.tokens[user]}, method=method)
        with urllib.request.urlopen(request) as reply:
            return json.load(reply)

    def website(self, user: str, path: str, form: dict) -> None:
        """snac's API makes no polls, and deletes nothing."""
        login = base64.b64encode(f"{user}:{self.passwords[user]}".encode()).decode()
        urllib.request.urlopen(urllib.request.Request(f"{self.server}/{user}/admin/{path}", urllib.parse.urlencode(form).encode(),
                                                      {"Authorization": "Basic " + login})).close()

    def log_in(self) -> None:
        self.cli("fediverse", "login", self.server, "--token-file", "-", input=self.tokens["reader"])

    def post(self, numbers: range) -> None:
        for number in numbers:
            self.api("writer", "statuses", {"status": f"Post {number}.", "visibility": "public"})
        home = lambda: self.api("reader", "timelines/home?limit=200")
        wait_for(lambda: set(numbers) <= set(self.numbers_in(home())), "the delivery", 120)

    @staticmethod
    def numbers_in(posts: list) -> list[int]:
        return [int(found[1]) for post in posts if (found := re.search(r"Post (\d+)\.", json.dumps(post)))]

    def test_logs_in_in_the_browser_reads_and_logs_out(self):
        self.post(range(3))
        (self.home / "browser").write_text(browser)
        (self.home / "browser").chmod(0o700)
        os.environ |= {"BROWSER": str(self.home / "browser"), "SNAC_PASSWORD": self.passwords["reader"]}
        self.cli("fediverse", "login", self.server)
        self.assertCountEqual(self.numbers_in(self.cli("timeline")), range(3))

        issued = set(self.data.glob("token/*"))
        self.cli("fediverse", "logout")
        self.assertEqual(len(issued - set(self.data.glob("token/*"))), 1)
        self.assertEqual(self.cli("timeline"), [])

    def test_catches_up_with_a_token(self):
        self.post(range(2))
        self.log_in()
        self.assertCountEqual(self.numbers_in(self.cli("timeline")), range(2))
        self.post(range(2, 50))
        self.assertCountEqual(self.numbers_in(self.cli("timeline")), range(50))

    def test_goes_on_after_the_newest_post_is_deleted_and_follows_an_edit(self):
        self.post(range(3))
        self.log_in()
        posts = {self.numbers_in([post])[0]: post for post in self.cli("timeline")}
        self.website("writer", "action", {"id": posts[2]["uri"], "action": "Delete"})
        first = next(status for status in self.api("writer", "timelines/home") if status["uri"] == posts[0]["uri"])
        self.api("writer", "statuses/" + first["id"], {"status": "Post 7."}, "PUT")
        self.post(range(3, 4))
        wait_for(lambda: sorted(self.numbers_in(self.api("reader", "timelines/home"))) == [1, 3, 7], "the changes", 60)
        self.assertCountEqual(self.numbers_in(self.cli("timeline")), [1, 3, 7])

    def test_posts_replies_and_edits(self):
        self.post(range(1))
        self.log_in()
        theirs = self.cli("timeline")[0]
        reply = self.cli("fediverse", "reply", str(theirs["id"]), "-", "--warning", "Weather", input="Post 1. Grüße & <more>")
        self.assertEqual(reply["warning"], "Weather")
        self.cli("fediverse", "edit", str(reply["id"]), "-", input="Post 2.")
        self.assertEqual(self.numbers_in(self.cli("fediverse", "conversation", str(theirs["id"]))), [0, 2])

        own = self.cli("fediverse", "post", "-", "--visibility", "public", input="Post 3.")
        self.assertCountEqual(self.numbers_in(self.api("reader", "timelines/home")), [0, 2, 3])
        with self.assertRaisesRegex(AssertionError, "Delete it on its website"):
            self.cli("fediverse", "delete", str(own["id"]))
        self.website("reader", "action", {"id": own["uri"], "action": "Delete"})
        self.assertCountEqual(self.numbers_in(self.cli("timeline")), [0, 2])

    def test_votes_in_a_poll(self):
        self.website("writer", "note", {"content": "Post 0.", "poll_options": "Early\nLate", "poll_multiple": "off", "poll_end_secs": "3600"})
        self.log_in()
        post = wait_for(lambda: self.cli("timeline"), "the poll", 60)[0]
        self.assertEqual([option["title"] for option in post["poll"]["options"]], ["Early", "Late"])
        self.assertTrue(self.cli("fediverse", "vote", str(post["id"]), "2")["poll"]["voted"])
        votes = lambda: [option["votes"] for option in next(each for each in self.cli("timeline") if "poll" in each)["poll"]["options"]]
        wait_for(lambda: votes() == [0, 1], "the count", 60)

    def test_follows_an_outbox_without_an_account(self):
        self.post(range(3))
        self.cli("fediverse", "follow", self.server + "/writer")
        self.assertEqual(self.numbers_in(self.cli("timeline")), [2, 1, 0])
