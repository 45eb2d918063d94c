"""What the tests against real programs share."""

import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

assert os.environ.get("LATCHKEY_PRIVATE_SESSION"), "Start this through tests/support/private-session."
os.environ["PATH"] = os.environ["LATCHKEY_PROGRAMS"] + os.pathsep + os.environ["PATH"]


def run(*command, input: str = "") -> str:
    done = subprocess.run(command, input=input, capture_output=True, text=True, timeout=60)
    assert done.returncode == 0, f"{command[0]} ended with {done.returncode}: {done.stdout}{done.stderr}"
    return done.stdout


class Scene(unittest.TestCase):
    """Each test has a home of its own, and the programs that it starts end with it."""

    def setUp(self):
        self.home = Path(tempfile.mkdtemp())
        os.environ["HOME"] = str(self.home)

    def write(self, name: str, content: bytes) -> None:
        (self.home / name).parent.mkdir(parents=True, exist_ok=True)
        (self.home / name).write_bytes(content)

    def start(self, *command, **options) -> subprocess.Popen:
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        process = subprocess.Popen(command, text=True, **quiet | options)
        self.addCleanup(self.stop, process)
        return process

    @staticmethod
    def stop(process: subprocess.Popen) -> None:
        with process:
            process.kill()

    @staticmethod
    def cli(*arguments: str, input: str = ""):
        return json.loads(run("latchkey-cli", "--json", *arguments, input=input) or "null")

    def start_keyring(self) -> None:
        keyring = self.start("gnome-keyring-daemon", "--foreground", "--unlock", "--components=secrets", stdin=subprocess.PIPE)
        keyring.stdin.write("test")
        keyring.stdin.close()
        run("gdbus", "wait", "--session", "org.freedesktop.secrets")

    def publishers(self, pattern: str) -> str:
        """Starts the sandbox, and gives the part of its announcement that the pattern's group matches."""
        sandbox = self.start("latchkey-sandbox", self.home, stdout=subprocess.PIPE)
        return re.search(pattern, "".join(iter(sandbox.stdout.readline, "ready\n")))[1]
