"""Two installations and a plain HTTP client, reading in step through Miniflux or FreshRSS."""
import http.client
import http.server
import json
import os
import re
import threading
import unittest
from urllib.parse import urlencode, urlsplit
from urllib.request import Request, urlopen

from miniflux import PASSWORD, USER, miniflux
from scene import Scene

freshrss = os.environ.get("LATCHKEY_FRESHRSS", "").rstrip("/")
STATE = "user/-/state/com.google/"


class Publisher(http.server.BaseHTTPRequestHandler):
    """`/NAME/COUNT` is a feed with so many articles. Those of "Show" are episodes."""

    def do_GET(self):
        if not (match := re.fullmatch(r"/(\w+)/(\d+)", self.path)):
            return self.send_error(404)
        name, site = match[1], f"http://{self.headers['Host']}/{match[1]}"
        items = "".join(f"<item><title>{name} {number}</title><link>{site}/post/{number}?a=1&amp;b=2</link>"
                        f"<guid>{name}-{number}</guid><pubDate>Mon, 05 Jan 2026 {number // 60:02}:{number % 60:02}:00 GMT</pubDate>"
                        f"<description>Tea &amp;amp; cake for {number}.</description>" +
                        f'<enclosure url="{site}/sound/{number}.mp3" type="audio/mpeg" length="1"/>' * (name == "Show") + "</item>"
                        for number in reversed(range(int(match[2]))))
        self.send_response(200)
        self.send_header("Content-Type", "application/rss+xml")
        self.end_headers()
        self.wfile.write(f'<rss version="2.0"><channel><title>{name}</title><link>{site}</link>{items}</channel></rss>'.encode())

    def log_message(self, *_):
        pass


class Relay(http.server.BaseHTTPRequestHandler):
    """Stands before the server and notes all that it is told. `before_answering` runs once the server has acted."""

    protocol_version = "HTTP/1.1"

    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.heard.append(f"{self.path}\n{self.headers}{body.decode()}")
        connection = http.client.HTTPConnection(self.server.target)
        connection.request(self.command, self.path, body, {name: self.headers[name] for name in ("Authorization", "Content-Type") if name in self.headers})
        reply = connection.getresponse()
        answer = reply.read()
        connection.close()
        if self.server.before_answering(self.path):
            return
        self.send_response(reply.status)
        self.send_header("Content-Length", len(answer))
        self.end_headers()
        self.wfile.write(answer)

    do_POST = do_GET
    log_message = Publisher.log_message


class Phone:
    """The other device, which shares no code with Latchkey."""

    def __init__(self, api: str):
        self.api = api
        login = urlopen(api + "/accounts/ClientLogin", urlencode({"Email": USER, "Passwd": PASSWORD}).encode()).read().decode()
        self.headers = {"Authorization": "GoogleLogin auth=" + re.search(r"Auth=(\S+)", login)[1]}
        self.token = self.call("token").strip()

    def call(self, path: str, query: dict | None = None, **form) -> str:
        address = f"{self.api}/reader/api/0/{path}?" + urlencode({"output": "json"} | (query or {}))
        with urlopen(Request(address, urlencode({"T": self.token} | form, True).encode() if form else None, self.headers)) as reply:
            return reply.read().decode()

    def feeds(self) -> dict[str, dict]:
        return {feed["title"]: feed for feed in json.loads(self.call("subscription/list"))["subscriptions"]}

    def entries(self) -> dict[str, dict]:
        listed = json.loads(self.call("stream/items/ids", {"s": STATE + "reading-list", "n": 10_000}))["itemRefs"]
        ids = [f"tag:google.com,2005:reader/item/{int(each['id']):016x}" for each in listed]
        return {entry["title"]: entry for entry in json.loads(self.call("stream/items/contents", i=ids))["items"]}

    def mark(self, title: str, **change: str) -> None:
        self.call("edit-tag", i=self.entries()[title]["id"], **{key: STATE + state for key, state in change.items()})

    def marked(self, state: str) -> set[str]:
        return {title for title, entry in self.entries().items() if any(tag.endswith("/com.google/" + state) for tag in entry["categories"])}


class AccountTests:
    """A kind of server has `start_server`, which gives its address and the path of its API."""

    def serve(self, handler) -> tuple[http.server.HTTPServer, str]:
        server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        return server, f"http://127.0.0.1:{server.server_port}"

    def setUp(self):
        super().setUp()
        self.start_keyring()
        address, api = self.start_server()
        self.phone = Phone(address + api)
        for feed in self.phone.feeds().values():
            self.phone.call("subscription/edit", ac="unsubscribe", s=feed["id"])
        _, self.site = self.serve(Publisher)
        self.relay, relayed = self.serve(Relay)
        self.relay.target, self.relay.heard, self.relay.before_answering = urlsplit(address).netloc, [], lambda _: False
        self.account = ["account", "add", relayed + urlsplit(address).path, "--user", USER, "--password-file", "-"]
        self.phone.call("subscription/quickadd", quickadd=self.site + "/News/6")
        self.on("desk", "add", self.site + "/News/6")
        for machine in "desk", "laptop":
            self.on(machine, *self.account, input=PASSWORD)

    def on(self, machine: str, *arguments: str, input: str = ""):
        return self.cli("--data-dir", self.home / machine, *arguments, input=input)

    def feeds(self, machine: str) -> dict[str, dict]:
        return {feed["title"]: feed for feed in self.on(machine, "list")}

    def items(self, machine: str) -> list[dict]:
        return [item for feed in self.on(machine, "list") for item in self.on(machine, "items", str(feed["id"]))]

    def mark(self, machine: str, title: str, state: str) -> None:
        self.on(machine, "mark", next(str(item["id"]) for item in self.items(machine) if item["title"] == title), state)

    def sync_killed_at(self, machine: str, call: str) -> None:
        """The server has done as it was asked, and the answer never arrives."""
        self.relay.before_answering = lambda path: call in path and not process.kill()
        process = self.start("latchkey-cli", "--data-dir", self.home / machine, "sync")
        self.assertEqual(process.wait(60), -9)
        self.relay.before_answering = lambda _: False

    def assert_all_have(self, read: set[str], starred: set[str]) -> None:
        for machine in "desk", "laptop", "desk":
            self.on(machine, "sync")
        self.assertEqual((self.phone.marked("read"), self.phone.marked("starred")), (read, starred))
        for machine in "desk", "laptop":
            items = self.items(machine)
            self.assertCountEqual([item["title"] for item in items], self.phone.entries())
            self.assertEqual([{item["title"] for item in items if item[state]} for state in ("read", "starred")], [read, starred])
            self.relay.heard.clear()
            self.assertEqual(self.on(machine, "sync")["sent"], 0)
            self.assertLessEqual(len(self.relay.heard), 4, self.relay.heard)

    def test_conflicting_changes_and_a_kill_converge(self):
        self.phone.mark("News 4", a="read")
        self.phone.mark("News 5", a="starred")
        self.assert_all_have({"News 4"}, {"News 5"})
        for machine, number, state in (("desk", 0, "read"), ("laptop", 0, "read"), ("desk", 1, "starred"), ("laptop", 1, "starred"),
                                       ("desk", 2, "read"), ("desk", 2, "unread"), ("laptop", 4, "unread"), ("desk", 3, "read")):
            self.mark(machine, f"News {number}", state)
        self.phone.mark("News 2", a="read")
        self.phone.mark("News 5", r="starred")
        self.sync_killed_at("desk", "edit-tag")
        self.sync_killed_at("laptop", "edit-tag")
        # Of the two who changed the third article, the desk is known to have done so after the last sync.
        self.assert_all_have({"News 0", "News 3"}, {"News 1"})

    def test_a_kill_while_articles_arrive_doubles_nothing(self):
        self.phone.call("subscription/quickadd", quickadd=self.site + "/Long/450")
        self.phone.mark("Long 7", a="starred")
        contents = iter(range(9))
        self.relay.before_answering = lambda path: "contents" in path and next(contents) == 1 and not process.kill()
        process = self.start("latchkey-cli", "--data-dir", self.home / "desk", "sync")
        self.assertEqual(process.wait(60), -9)
        self.relay.before_answering = lambda _: False
        self.assert_all_have(set(), {"Long 7"})

    def test_subscriptions_go_both_ways(self):
        self.on("desk", "add", self.site + "/Show/3")
        self.on("desk", "add", self.site + "/Mine/1", "--local")
        self.sync_killed_at("desk", "quickadd")
        self.phone.call("subscription/edit", ac="edit", s=self.phone.feeds()["News"]["id"], t="Tea & news")
        self.phone.call("subscription/edit", ac="edit", s=self.phone.feeds()["Show"]["id"], a="user/-/label/Größe")
        self.on("desk", "sync")
        self.on("laptop", "refresh")
        self.assertEqual({title: feed["folder"] for title, feed in self.feeds("laptop").items()}, {"Tea & news": None, "Show": "Größe"})
        self.on("laptop", "refresh")
        for machine in "desk", "laptop":
            episodes = self.on(machine, "items", str(self.feeds(machine)["Show"]["id"]))
            self.assertEqual([episode["enclosure"]["url"][-5:] for episode in episodes], ["2.mp3", "1.mp3", "0.mp3"])
        self.on("laptop", "remove", str(self.feeds("laptop")["Show"]["id"]))
        self.on("laptop", "sync")
        self.on("desk", "sync")
        self.assertEqual(len(self.phone.feeds()), 1)
        self.assertCountEqual(self.feeds("desk"), ["Tea & news", "Mine"])

    def test_the_server_sees_nothing_of_a_gated_feed(self):
        announced = self.publishers(r"(?s)(A personal address.*?\)\n)")
        personal, guarded = re.findall(r"http\S+", announced)
        self.on("desk", "add", personal)
        self.on("desk", "add", guarded, "--user", "listener", "--password-file", "-", input=re.search(r"password ([^(]+)\)\n", announced)[1])
        for title in "Bread without a recipe", "Reel one", "News 0":
            self.mark("desk", title, "starred")
        self.on("desk", "refresh")
        self.assertEqual((list(self.phone.feeds()), self.phone.marked("starred")), (["News"], {"News 0"}))
        for secret in personal.split("token=")[1], str(urlsplit(personal).port) + "%2F", "kitchen", "archive", "listener", "Bread", "Reel":
            self.assertNotIn(secret, "".join(self.relay.heard))


class MinifluxTest(AccountTests, Scene):
    def start_server(self) -> tuple[str, str]:
        return self.enterContext(miniflux()), ""


@unittest.skipUnless(freshrss, "No FreshRSS is running: set LATCHKEY_FRESHRSS to its address.")
class FreshRssTest(AccountTests, Scene):
    def start_server(self) -> tuple[str, str]:
        return freshrss, "/api/greader.php"
