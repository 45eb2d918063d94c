"""Other podcast clients, each with the settings that make it fastest."""

import json
import os
import shutil
import subprocess
import time
from pathlib import Path

from measuring import running


def newsboat(folder: Path, threads: int) -> list:
    (folder / "config").write_text(f"reload-threads {threads}\ndownload-timeout 20\n")
    return ["newsboat", "-C", folder / "config", "-u", folder / "urls", "-c", folder / "cache", "-x", "reload"]


def prepare_gpodder(folder: Path) -> Path:
    """Returns its database. It has no setting for fetching feeds side by side."""
    home = folder / "gpodder"
    home.mkdir()
    (home / "Settings.json").write_text(json.dumps({"software_update": {"check_on_startup": False}}))
    os.environ["GPODDER_HOME"] = str(home)
    return home / "Database"


def prepare_kasts(folder: Path) -> Path:
    """Returns its database. It takes a list of feeds only from its window, so they are written there."""
    data = Path.home() / ".local/share/KDE/kasts"
    shutil.rmtree(data, ignore_errors=True)
    set_kasts_to_refresh(False)
    with running("kasts"):
        time.sleep(6)
    rows = "".join("INSERT INTO Feeds (name, url, image, link, description, subscribed, lastUpdated, new, notify, dirname, lastHash) "
                   f"VALUES ('{url}', '{url}', '', '', '', 0, 0, 1, 0, '', '');" for url in (folder / "urls").read_text().split())
    subprocess.run(["sqlite3", data / "database.db3"], input=f"BEGIN; {rows} COMMIT;", text=True, check=True)
    set_kasts_to_refresh(True)
    return data / "database.db3"


def set_kasts_to_refresh(at_start: bool) -> None:
    settings = Path.home() / ".config/kastsrc"
    settings.parent.mkdir(exist_ok=True)
    settings.write_text(f"[General]\nrefreshOnStartup={str(at_start).lower()}\n[Network]\ncheckNetworkStatus=false\n")
