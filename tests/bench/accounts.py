"""A large account at Miniflux."""
import base64
import json
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.request import Request, urlopen

from measuring import BIN, count, in_window, keyring, measure, median_seconds, row
from servers import served

sys.path.append(str(Path(__file__).parents[1] / "support"))
from miniflux import PASSWORD, USER, miniflux


def subscribe(site: str, feed: str) -> None:
    login = {"Authorization": "Basic " + base64.b64encode(f"{USER}:{PASSWORD}".encode()).decode()}
    urlopen(Request(site + "/v1/feeds", json.dumps({"feed_url": feed, "category_id": 1}).encode(), login)).close()


def first_sync() -> None:
    print("\nA Miniflux account with 500 feeds and 100,000 unread items")
    with served(500, 200) as folder, miniflux() as site, keyring():
        with ThreadPoolExecutor(3) as pool:
            list(pool.map(lambda feed: subscribe(site, feed), (folder / "urls").read_text().split()))
        taken = in_window(folder / "window", "account", given=f"{site}\n{USER}\n{PASSWORD}")["readable_ms"]
        row("From logging in to a drawn list of the newest unread articles", f"{taken / 1000:.2f} s")
        cli = [BIN / "latchkey-cli", "--data-dir", folder / "latchkey"]
        measure(*cli, "account", "add", site, "--user", USER, "--password-file", "-", given=PASSWORD.encode())
        row("The rest", "{:.0f} s, {:.0f} MB".format(*measure(*cli, "sync")))
        assert count(folder / "latchkey/library.sqlite", "items") == 100_000
        row("A sync with nothing changed", f"{median_seconds(*cli, 'sync'):.2f} s")
