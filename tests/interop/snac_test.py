"""The timeline against snac2, where a reader follows a writer."""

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

    def api(self, user: str, path: str, form: dict | None = None):
        request = urllib.request.Request(self.server + "/api/v1/" + path, form and urllib.parse.urlencode(form).encode(),
                                         {"Authorization": "Bearer " + self.tokens[user]})
        with urllib.request.urlopen(request) as reply:
            return json.load(reply)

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
        self.cli("fediverse", "login", self.server, "--token-file", "-", input=self.tokens["reader"])
        self.assertCountEqual(self.numbers_in(self.cli("timeline")), range(2))
        self.post(range(2, 12))
        self.assertCountEqual(self.numbers_in(self.cli("timeline")), range(12))

    def test_follows_an_outbox_without_an_account(self):
        self.post(range(3))
        self.cli("fediverse", "follow", self.server + "/writer")
        self.assertEqual(self.numbers_in(self.cli("timeline")), [2, 1, 0])
