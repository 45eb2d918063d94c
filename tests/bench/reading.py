"""Stepping through articles, beside other readers."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import articles
from measuring import BIN, in_window, measure, row, running


def read_in(name: str, command: list, clicks: list[tuple[int, int]], place: tuple[int, int]) -> None:
    """`clicks` open the feed and its first article, and `place` is on that article's text."""
    screen = articles.Screen()
    with running(*command) as process:
        time.sleep(8)
        search = ["xdotool", "search", "--onlyvisible", "--name", name]
        window = subprocess.check_output(search, text=True).split()[-1]
        subprocess.run(["xdotool", "windowmove", window, "0", "0", "windowsize", window, "1280", "900", "windowfocus", window], check=True)
        time.sleep(2)
        idle_megabytes = articles.tree_megabytes(process.pid)
        for x, y in clicks:
            subprocess.run(["xdotool", "mousemove", str(x), str(y), "click", "1"], check=True)
            time.sleep(3)
        first = "" if clicks else f", and {screen.milliseconds_to_show('Down', place, 4):.0f} ms for the first"
        usual = [screen.milliseconds_to_show("Down", place, 1) for _ in range(articles.USUAL - 1)]
        reading = articles.tree_megabytes(process.pid)
        try:
            huge = f"{screen.milliseconds_to_show('Down', place, 12):.0f} ms"
        except AssertionError:
            huge = "Not shown in 12 s"
        row(name, f"{statistics.median(usual):.0f} ms, at worst {max(usual):.0f} ms{first}", huge,
            f"{idle_megabytes:.0f} MB", f"{reading:.0f} MB", f"{articles.tree_megabytes(process.pid):.0f} MB")


def beside_peers() -> None:
    print("\n| Reader | Next article | Huge article | Memory before | Reading | With the huge one |")
    site = "http://127.0.0.1:8841"
    os.environ |= {"GIO_USE_NETWORK_MONITOR": "base", "QTWEBENGINE_CHROMIUM_FLAGS": "--disable-gpu"}
    if os.geteuid() == 0:
        os.environ |= {"WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS": "1", "QTWEBENGINE_DISABLE_SANDBOX": "1"}
    with tempfile.TemporaryDirectory() as name, running(sys.executable, "-m", "http.server", "8841", "-b", "127.0.0.1", "-d", name):
        folder = Path(name)
        articles.write(folder, site)
        measure(BIN / "latchkey-cli", "--data-dir", folder / "latchkey", "add", f"{site}/feed.xml")
        read_in("Latchkey", [BIN / "latchkey", "--data-dir", folder / "latchkey"], [(420, 110)], (800, 300))
        read_in("WebEngine", ["/usr/lib/qt6/bin/qml", Path(__file__).with_name("WebEngineReader.qml"), "--", site], [], (100, 100))

        feeds = Path.home() / ".config/liferea/feedlist.opml"
        feeds.parent.mkdir(parents=True)
        feeds.write_text(f'<opml version="1.0"><body><outline title="Articles" type="rss" id="a" xmlUrl="{site}/feed.xml"/></body></opml>')
        read_in("Liferea", ["liferea"], [(685, 48), (70, 82), (400, 108)], (850, 300))

        guard = ["rssguard", "-d", folder / "guard"]
        with running(*guard):
            time.sleep(5)
        (folder / "guard/config/config.ini").write_text("[main]\nfirst_run=false\nfirst_run_4.0.4=false\n[feeds]\nfeeds_update_on_startup=true\n"
                                                        "feeds_update_on_startup_delay=0\n[categories_expand_states]\n1-1--1=true\n")
        subprocess.run(["sqlite3", folder / "guard/database/database.db", "INSERT INTO Accounts (id, type) VALUES (1, 'std-rss');"
                        "INSERT INTO Feeds (id, title, category, source, update_type, account_id, custom_id, custom_data) VALUES "
                        f"""(1, 'Articles', -1, '{site}/feed.xml', 1, 1, '1', '{{"encoding": "UTF-8", "type": 1, "source_type": 0}}')"""], check=True)
        read_in("RSS Guard", guard, [(100, 116), (900, 122)], (900, 650))

        found = in_window(folder / "latchkey", "read")
        row("Latchkey's longest stall in opening the huge one", f"{found['opening_stall_ms']:.0f} ms")
        row("Its slowest frame in scrolling through it", f"{found['worst_frame_ms']:.0f} ms")
