"""Serves made-up libraries with nginx: at once, or as slowly as real hosts do."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from measuring import QUIET, running

PORT = 8840


@dataclass
class Reply:
    host: str
    path: str
    protocol: str
    status: int
    start: float
    end: float
    offset: int
    size: int


@contextmanager
def library(feeds: int, items: int, *options: str):
    with tempfile.TemporaryDirectory() as name:
        make = Path(__file__).with_name("make-library")
        subprocess.run([make, name, f"--feeds={feeds}", f"--items={items}", *options], check=True)
        os.sync()
        yield Path(name)


@contextmanager
def nginx(folder: Path):
    with running("nginx", "-p", folder, "-c", "nginx.conf"):
        while socket.socket().connect_ex(("127.0.1.1", PORT)):
            time.sleep(0.05)
        yield


@contextmanager
def served(feeds: int, items: int, *options: str):
    with library(feeds, items, *options) as folder, nginx(folder):
        yield folder


@contextmanager
def trusted(folder: Path, hosts: list[str]):
    """Makes a certificate for the hosts, which every program of this session trusts meanwhile."""
    if os.environ.get("LATCHKEY_NETWORK") != "loopback":
        sys.exit("This part needs a session with mounts of its own.")
    subprocess.run(["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-subj",
                    "/CN=bench", "-addext", "subjectAltName=" + ",".join(f"IP:{host}" for host in hosts),
                    "-keyout", folder / "key.pem", "-out", folder / "bench.pem"], check=True, **QUIET)
    roots = shutil.copytree("/etc/ssl/certs", folder / "roots", symlinks=True)
    name = subprocess.check_output(["openssl", "x509", "-hash", "-noout", "-in", folder / "bench.pem"], text=True).strip()
    shutil.copy(folder / "bench.pem", roots / f"{name}.0")
    shutil.copy(folder / "bench.pem", roots)
    with open(roots / "ca-certificates.crt", "a") as bundle:
        bundle.write((folder / "bench.pem").read_text())
    subprocess.run(["mount", "--bind", roots, "/etc/ssl/certs"], check=True)
    try:
        yield
    finally:
        subprocess.run(["umount", "--lazy", "/etc/ssl/certs"], check=True)


class SlowHosts:
    """Answers for a library's hosts after a delay, and logs each reply."""

    def __init__(self, folder: Path, delay: float):
        self.folder = folder
        self.delay = delay
        self.hosts = list(dict.fromkeys(urlsplit(url).hostname for url in (folder / "urls").read_text().split()))

    @contextmanager
    def answering(self, listening: str = "", silent: tuple[str, ...] = ()):
        """`listening` is what nginx's `listen` takes, such as `ssl http2`."""

        def server(hosts: list[str], delay: float) -> str:
            return ("server {" + "".join(f"listen {host}:{PORT} {listening};" for host in hosts) +
                    f"location / {{ root www; auth_request /wait; }} location = /wait {{ internal; echo_sleep {delay}; }} }}")

        (self.folder / "nginx.conf").write_text(f"""
            load_module /usr/lib/nginx/modules/ngx_http_echo_module.so;
            daemon off; master_process off; pid nginx.pid; error_log stderr;
            events {{ worker_connections 4096; }}
            http {{
              log_format replies '$server_addr $uri $server_protocol $status $request_time $msec $body_bytes_sent $http_range';
              access_log replies replies;
              types {{ application/rss+xml xml; audio/mpeg mp3; image/jpeg jpg; }}
              {"ssl_certificate bench.pem; ssl_certificate_key key.pem;" if "ssl" in listening else ""}
              {server([host for host in self.hosts if host not in silent], self.delay)}
              {server(silent, 3600) if silent else ""}
            }}""")
        (self.folder / "replies").write_text("")
        with nginx(self.folder):
            yield

    def replies(self) -> list[Reply]:
        found = []
        for line in (self.folder / "replies").read_text().split("\n")[:-1]:
            host, path, protocol, status, taken, end, size, wanted = line.split()
            offset = int(wanted.removeprefix("bytes=").split("-")[0] or 0)
            found.append(Reply(host, path, protocol, int(status), float(end) - float(taken), float(end), offset, int(size)))
        return found
