"""A large library from hosts that answer at once."""

import os
import shutil
import statistics
import time
from pathlib import Path

import peers
from measuring import BIN, RUNS, count, idle, in_window, measure, median_seconds, row, running, seconds_to_window, wait_until
from servers import served


def first_fetch(folder: Path, cli: list, items: int) -> dict[str, float]:
    floor = folder / "floor.sqlite"
    found = {"floor": measure(BIN / "latchkey-floor-bench", folder / "www", floor)[0]}
    assert count(floor, "items") == items
    floor.unlink()
    shutil.rmtree(folder / "latchkey", ignore_errors=True)
    os.sync()
    found["import"], found["import_mb"] = measure(*cli, "import", folder / "library.opml")
    assert count(folder / "latchkey/library.sqlite", "items") == items
    found["index"] = measure(*cli, "search", "nothingxyz")[0]
    assert count(folder / "latchkey/library.sqlite", "search_entries") == items
    os.sync()
    return found


def latchkey(folder: Path, items: int) -> dict[str, float]:
    library = folder / "latchkey"
    cli = [BIN / "latchkey-cli", "--data-dir", library]
    window = [BIN / "latchkey", "--data-dir", library]
    runs = [first_fetch(folder, cli, items) for _ in range(3 if items <= 100_000 else 1)]
    found = {name: statistics.median(run[name] for run in runs) for name in runs[0]}
    found["unchanged"] = median_seconds(*cli, "refresh")
    found["window"] = seconds_to_window(*window)
    found["usable"] = statistics.median(in_window(library, "start")["usable_s"] for _ in range(RUNS))
    found["idle_mb"], found["idle_cpu"] = idle(*window)
    found["graphics_mb"], _ = idle("env", "-u", "QT_QUICK_BACKEND", *window)
    return found | in_window(library, "use")


def print_rows(ours: dict[str, float], peers: dict[str, str]) -> None:
    for work, form in {
        "Import and first fetch": "{import:.2f} s, {import_mb:.0f} MB",
        "Bare pugixml into SQLite": "{floor:.2f} s",
        "Indexing for search, afterwards": "{index:.2f} s",
        "Refresh with nothing changed": "{unchanged:.2f} s",
        "Start to window": "{window:.2f} s",
        "Start to a drawn list": "{usable:.2f} s",
        "Resident memory, idle": "{idle_mb:.0f} MB, and {graphics_mb:.0f} MB with the default graphics",
        "Processor use, idle": "{idle_cpu:.1f}%",
        "Opening a feed": "{open_ms:.0f} ms",
        "A search's first page": "{search_ms:.0f} ms, at worst {worst_search_ms:.0f} ms",
        "Longest stall in a refresh": "{longest_stall_ms:.0f} ms",
    }.items():
        row(work, form.format_map(ours), *([peers.get(work, "")] if peers else []))


def kasts_first_fetch(folder: Path, patience: int = 60) -> str:
    database = peers.prepare_kasts(folder)
    start = time.monotonic()
    with running("kasts"):
        done = wait_until(lambda: time.sleep(1) or count(database, "Feeds WHERE new") == 0, patience)
        taken = time.monotonic() - start
    return f"{taken:.0f} s" if done else f"{count(database, 'Entries')} episodes in {patience} s"


def beside_peers() -> None:
    with served(500, 200) as folder:
        ours = latchkey(folder, 100_000)
        database = peers.prepare_gpodder(folder)
        newsboat = measure(*peers.newsboat(folder, 4))[0]
        gpodder = measure("gpo", "import", folder / "library.opml")[0]
        assert count(folder / "cache", "rss_item") == count(database, "episode") == 100_000
        kasts = kasts_first_fetch(folder)
        peers.set_kasts_to_refresh(False)
        print_rows(ours, {
            "Import and first fetch": f"newsboat {newsboat:.0f} s, gPodder {gpodder:.0f} s, Kasts {kasts}",
            "Refresh with nothing changed": f"newsboat {measure(*peers.newsboat(folder, 4))[0]:.1f} s, gPodder {measure('gpo', 'update')[0]:.1f} s",
            "Start to window": f"gPodder {seconds_to_window('gpodder'):.2f} s, Kasts {seconds_to_window('kasts'):.2f} s",
            "Resident memory, idle": f"gPodder {idle('gpodder')[0]:.0f} MB, Kasts {idle('kasts')[0]:.0f} MB",
        })
        cli = [BIN / "latchkey-cli", "--data-dir", folder / "latchkey"]
        export = measure(*cli, "export", folder / "all.latchkey", "--passphrase-file", "-", given=b"a long passphrase")
        row("Export to a `.latchkey` file", "{:.1f} s, {:.0f} MB".format(*export), "")


def alone(feeds: int, items: int) -> None:
    print(f"\n{feeds} feeds of {items} items")
    with served(feeds, items) as folder:
        print_rows(latchkey(folder, feeds * items), {})
