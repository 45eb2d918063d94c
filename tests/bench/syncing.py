"""Two installations that share a folder."""

import statistics
import subprocess

from measuring import BIN, count, keyring, measure, row
from servers import served


def folder_sync() -> None:
    print("\nFolder sync of 500 feeds, with all 100,000 items marked")
    with served(500, 200) as folder:
        (folder / "passphrase").write_text("a long passphrase")
        one, other = ([BIN / "latchkey-cli", "--data-dir", folder / name] for name in ("one", "other"))
        measure(*one, "import", folder / "library.opml")
        # As `mark` leaves them, which would take 100,000 runs.
        subprocess.run(["sqlite3", folder / "one/library.sqlite", "INSERT INTO item_state (item_id, read, read_stamp) "
                        "SELECT id, 1, unixepoch() * 1000 - id FROM items"], check=True)

        def sizes() -> dict[str, int]:
            return {file.name: file.stat().st_size for file in (folder / "shared").iterdir()}

        with keyring():
            setting_up = ["sync", "folder", folder / "shared", "--passphrase-file", folder / "passphrase"]
            row("Setting up, which is scrypt", "{:.1f} s, {:.0f} MB".format(*measure(*one, *setting_up)))
            row("First sync, sending", "{:.1f} s, {:.0f} MB".format(*measure(*one, "sync")) + f", a file of {sum(sizes().values()) / 1e6:.0f} MB")
            measure(*other, *setting_up)
            row("First sync into an empty library, with fetching every feed", "{:.1f} s, {:.0f} MB".format(*measure(*other, "sync")))
            assert count(folder / "other/library.sqlite", "item_state WHERE read") == 100_000
            measure(*one, "sync")
            sending, applying, written = [], [], []
            for item in range(1, 42):
                before = sizes()
                measure(*one, "mark", str(item * 2000), "starred")
                sending.append(measure(*one, "sync")[0] * 1000)
                written.append(sum(size for name, size in sizes().items() if name not in before))
                applying.append(measure(*other, "sync")[0] * 1000)
            assert count(folder / "other/library.sqlite", "item_state WHERE starred") == 41
            for work, figures, unit in (("One change: bytes written", written, ""), ("Sending it", sending, " ms"), ("Applying it", applying, " ms")):
                row(work, f"{statistics.median(figures):.0f}{unit}, at worst {max(figures):.0f}{unit}")
