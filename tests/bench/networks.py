"""Refreshing from hundreds of slow hosts, some of which never answer."""

import itertools
import statistics
import time
from contextlib import nullcontext

import peers
from measuring import BIN, count, measure, row, running, wait_until
from servers import Reply, SlowHosts, library, trusted

FEEDS = 500
SILENT = 8
PATIENCE = 30


def most_at_one_host(replies: list[Reply]) -> int:
    # The log counts in milliseconds, so a request may seem to begin just before the one that it follows has ended.
    steps = sorted(step for reply in replies for step in ((reply.host, reply.start + 0.005, 1), (reply.host, reply.end, -1)))
    return max(itertools.accumulate(change for _, _, change in steps), default=0)


def refresh(hosts: SlowHosts, listening: str, command: list) -> tuple[float, int, int]:
    """Seconds from the start until the last live feed has been answered, the number answered, and the most at a host."""
    silent = tuple(hosts.hosts[5::len(hosts.hosts) // SILENT][:SILENT])

    def answered() -> list[Reply]:
        return [reply for reply in hosts.replies() if reply.status in (200, 304) and reply.path.endswith(".xml")]

    with hosts.answering(listening, silent):
        start = time.time()
        with running(*command):
            wait_until(lambda: time.sleep(0.4) or len(answered()) >= FEEDS - SILENT, PATIENCE)
    replies = answered()
    return max((reply.end for reply in replies), default=start) - start, len(replies), most_at_one_host(replies)


def report(name: str, runs: list[tuple[float, int, int]]) -> None:
    seconds, answered, most = (statistics.median_low(figures) for figures in zip(*runs))
    row(name, f"{seconds:.1f} s" if answered >= FEEDS - SILENT else f"{answered} feeds in {PATIENCE} s", str(most))


def slow_hosts(with_peers: bool) -> None:
    print("\n| Unchanged refresh from slow hosts | Until the live feeds are done | Most requests at a host |")
    for scheme, listening, label in (("http", "", "HTTP/1.1"), ("https", "ssl http2", "HTTP/2 with TLS")):
        with library(FEEDS, 10, "--crowded=200", f"--scheme={scheme}") as folder:
            hosts = SlowHosts(folder, 0.3)
            cli = [BIN / "latchkey-cli", "--data-dir", folder / "latchkey"]
            with trusted(folder, hosts.hosts) if listening else nullcontext():
                with SlowHosts(folder, 0.001).answering(listening):
                    measure(*cli, "import", folder / "library.opml")
                    assert count(folder / "latchkey/library.sqlite", "items") == 10 * FEEDS
                    if with_peers:
                        measure(*peers.newsboat(folder, 4))
                        peers.prepare_gpodder(folder)
                        measure("gpo", "import", folder / "library.opml")
                        database = peers.prepare_kasts(folder)
                        with running("kasts"):
                            wait_until(lambda: time.sleep(1) or count(database, "Feeds WHERE new") == 0, 120)
                report(f"Latchkey, {label}", [refresh(hosts, listening, [*cli, "refresh"]) for _ in range(3)])
                if not with_peers:
                    continue
                for threads in (128, 500):
                    report(f"newsboat, {threads} threads, {label}", [refresh(hosts, listening, peers.newsboat(folder, threads))])
                report(f"Kasts, {label}", [refresh(hosts, listening, ["kasts"])])
                report(f"gPodder, {label}", [refresh(hosts, listening, ["gpo", "update"])])
