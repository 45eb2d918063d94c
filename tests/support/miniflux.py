"""Runs Miniflux on a PostgreSQL of its own. It has to be started as root, which hands the database to `postgres`."""
import os
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

USER, PASSWORD = "reader", "api-sesame"
ADDRESS = "127.0.0.1", 8850
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


@contextmanager
def _running(is_ready, *command, **options):
    with subprocess.Popen(command, **QUIET, **options) as process:
        try:
            while not is_ready():
                assert process.poll() is None, f"{command[0]} ended with {process.returncode}"
                time.sleep(0.1)
            yield
        finally:
            process.terminate()


def _listens() -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(ADDRESS) == 0


@contextmanager
def miniflux():
    """Gives its address. The account has no feeds, and the Google Reader API is switched on."""
    programs = max(Path("/usr/lib/postgresql").glob("*/bin"))
    with ExitStack() as stack:
        # The session's own folders are closed to other users.
        folder = stack.enter_context(tempfile.TemporaryDirectory(dir="/var/tmp"))
        shutil.chown(folder, "postgres")
        as_postgres = {"user": "postgres", "cwd": folder}
        subprocess.run([programs / "initdb", "--no-sync", "--auth=trust", "-D", "data"], check=True, **QUIET, **as_postgres)
        client = ["-h", folder, "-U", "postgres"]
        stack.enter_context(_running(lambda: subprocess.run([programs / "pg_isready", *client], **QUIET).returncode == 0,
                                     programs / "postgres", "-D", "data", "-k", folder, "-h", "", **as_postgres))
        settings = {"DATABASE_URL": f"host={folder} user=postgres sslmode=disable", "LISTEN_ADDR": "{}:{}".format(*ADDRESS),
                    "RUN_MIGRATIONS": "1", "CREATE_ADMIN": "1", "ADMIN_USERNAME": USER, "ADMIN_PASSWORD": PASSWORD,
                    "DISABLE_SCHEDULER_SERVICE": "1"}
        stack.enter_context(_running(_listens, "miniflux", env=os.environ | settings))
        subprocess.run([programs / "psql", *client, "-c", "UPDATE integrations SET googlereader_enabled = true, "
                        "(googlereader_username, googlereader_password) = (SELECT username, password FROM users)"],
                       check=True, **QUIET)
        yield "http://{}:{}".format(*ADDRESS)
