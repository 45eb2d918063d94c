"""Logins in the real KWallet and KeePassXC."""

import base64
import hashlib
import json
import os
import subprocess
import unittest.mock
import uuid

from desktop import wait_for
from scene import Scene, run

password = "sesame"


def call(service: str, path: str, method: str, *arguments: str) -> str:
    command = ["gdbus", "call", "--session", "-d", service, "-o", path, "-m", method, *arguments]
    return subprocess.run(command, capture_output=True, text=True).stdout


class KeychainScene:
    """A keychain has `open`, `lock` and the title of its `prompt`."""

    # The keys for a prompt that asks whether to delete, if it gets others than the rest.
    deleting: list[str] = []

    def setUp(self):
        super().setUp()
        self.start("openbox")
        self.address = self.publishers(r"A personal address to add: (\S+)")
        self.open()

    def answering(self, keys: list[str], *arguments: str) -> tuple[int, str]:
        """Runs a command, and types the keys into each prompt that the keychain shows meanwhile."""
        process = self.start("latchkey-cli", "--json", *arguments, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.was_asked = False

        def has_ended():
            search = ["xdotool", "search", "--onlyvisible", "--name", self.prompt]
            if window := subprocess.run(search, capture_output=True, text=True).stdout.split():
                self.was_asked = True
                title = subprocess.run(["xdotool", "getwindowname", window[-1]], capture_output=True, text=True).stdout
                typed = self.deleting if self.deleting and "Delete" in title else keys
                subprocess.run(["xdotool", "windowactivate", "--sync", window[-1], "sleep", "0.5", "key", *typed, "sleep", "2"], timeout=20)
            return process.poll() is not None

        wait_for(has_ended, "the command")
        return process.returncode, process.stdout.read()

    def count(self) -> int:
        return run("secret-tool", "search", "--all", "server", "Latchkey").count("secret = ")

    def state(self, feeds: list) -> str:
        return feeds[0]["access"]["state"]


class KeychainTests(KeychainScene):
    def test_stores_reads_and_deletes(self):
        self.cli("add", "-", input=self.address)
        self.assertEqual(self.state(self.cli("refresh")), "identified")
        self.assertEqual(self.count(), 1)
        self.assertEqual(subprocess.run(["grep", "-rqF", self.address, self.home]).returncode, 1)
        self.cli("remove", "1")
        self.assertEqual(self.count(), 0)

    def test_locked_it_keeps_the_login_until_it_is_unlocked(self):
        self.cli("add", "-", input=self.address)
        self.lock()
        status, output = self.answering(["Escape"], "refresh")
        self.assertNotEqual(status, 0)
        self.assertIn("The keychain is locked", output)
        self.assertTrue(self.was_asked)
        status, output = self.answering([*password, "Return"], "refresh")
        self.assertEqual((status, self.was_asked), (0, True), output)
        self.assertEqual(self.state(json.loads(output)), "identified")

    def test_locked_it_takes_no_login(self):
        self.lock()
        status, output = self.answering(["Escape"], "add", self.address)
        self.assertNotEqual(status, 0)
        self.assertIn("The keychain is locked", output)
        self.assertEqual(self.cli("list"), [])


class KWalletTest(KeychainTests, Scene):
    """Through the Secret Service, as on any desktop but Plasma."""

    prompt = "KDE Wallet Service"
    serves_secrets = "true"

    def wallet(self, method: str, *arguments: str) -> str:
        return call("org.kde.kwalletd6", "/modules/kwalletd6", "org.kde.KWallet." + method, *arguments)

    def open(self):
        salt = os.urandom(56)
        self.write(".local/share/kwalletd/kdewallet.salt", salt)
        self.write(".config/kwalletrc", f"[Wallet]\nFirst Use=false\n[org.freedesktop.secrets]\napiEnabled={self.serves_secrets}\n".encode())
        self.start("kwalletd6")
        run("gdbus", "wait", "--session", "org.kde.kwalletd6")
        # As the login manager opens it.
        key = hashlib.pbkdf2_hmac("sha512", password.encode(), salt, 50_000, 56)
        wait_for(lambda: "true" in self.wallet("isEnabled"), "kwalletd")
        self.wallet("pamOpen", "kdewallet", str(list(key)), "0")
        wait_for(lambda: "kdewallet" in self.wallet("wallets"), "the wallet")

    def lock(self):
        self.wallet("closeAllWallets")


class PlasmaTest(KWalletTest):
    """On Plasma, QtKeychain speaks KWallet's own protocol."""

    def setUp(self):
        self.enterContext(unittest.mock.patch.dict(os.environ, XDG_CURRENT_DESKTOP="KDE", KDE_SESSION_VERSION="6"))
        super().setUp()

    def count(self) -> int:
        listing = subprocess.run(["kwallet-query", "-l", "-f", "Latchkey", "kdewallet"], capture_output=True, text=True)
        return listing.stdout.count("login-")


class PlasmaWithoutSecretServiceTest(PlasmaTest):
    serves_secrets = "false"


class KeePassXc:
    prompt = "Unlock Database"
    confirms = "false"

    def open(self):
        group = uuid.uuid4()
        self.write("empty.xml", f"""<KeePassFile><Meta><CustomData><Item><Key>FDO_SECRETS_EXPOSED_GROUP</Key>
            <Value>{{{group}}}</Value></Item></CustomData><RecycleBinEnabled>False</RecycleBinEnabled></Meta>
            <Root><Group><UUID>{base64.b64encode(group.bytes).decode()}</UUID><Name>Root</Name></Group></Root></KeePassFile>""".encode())
        self.write(".config/keepassxc/keepassxc.ini", "[General]\nSingleInstance=false\nUpdateCheckMessageShown=true\n"
                   f"[FdoSecrets]\nEnabled=true\nConfirmAccessItem={self.confirms}\nConfirmDeleteItem={self.confirms}\n".encode())
        database = self.home / "logins.kdbx"
        run("keepassxc-cli", "import", "-p", "-t", "100", self.home / "empty.xml", database, input=f"{password}\n" * 2)
        # With two cores, its listeners for hardware keys take every thread, and unlocking waits for one for ever.
        self.write("cores", b"0-7\n")
        self.start("unshare", "-rm", "sh", "-c", 'mount --bind ~/cores /sys/devices/system/cpu/online && exec keepassxc')
        run("gdbus", "wait", "--session", "org.freedesktop.secrets")
        self.window("openDatabase", repr(str(self.home / "logins.kdbx")), repr(password), "''")
        wait_for(lambda: "false" in self.locked(), "the database")

    def window(self, method: str, *arguments: str) -> None:
        name = "org.keepassxc.KeePassXC.MainWindow"
        call(name, "/keepassxc", f"{name}.{method}", *arguments)

    def locked(self) -> str:
        return call("org.freedesktop.secrets", "/org/freedesktop/secrets/aliases/default",
                    "org.freedesktop.DBus.Properties.Get", "org.freedesktop.Secret.Collection", "Locked")

    def lock(self):
        self.window("lockAllDatabases")
        wait_for(lambda: "true" in self.locked(), "the lock")


class KeePassXcTest(KeePassXc, KeychainTests, Scene):
    pass


class ConfirmingKeePassXcTest(KeePassXc, KeychainScene, Scene):
    """As it is installed, it asks before each entry is read or deleted."""

    prompt = "Access Request|Delete entry"
    confirms = "true"

    def entries(self) -> int:
        found = call("org.freedesktop.secrets", "/org/freedesktop/secrets", "org.freedesktop.Secret.Service.SearchItems",
                     "{'server': 'Latchkey'}")
        return found.count("/collection/")

    def test_a_refusal_is_not_taken_for_a_missing_login(self):
        self.assertEqual(self.answering(["Return"], "add", self.address)[0], 0)
        status, output = self.answering(["Escape"], "refresh")
        self.assertEqual((status, self.was_asked), (1, True), output)
        self.assertIn("refused access", output)
        status, output = self.answering(["Return"], "refresh")
        self.assertEqual((status, self.state(json.loads(output))), (0, "identified"))

    def test_a_refused_deletion_is_asked_for_again(self):
        self.assertEqual(self.answering(["Return"], "add", self.address)[0], 0)
        # Return allows reading, and cancels deleting.
        self.assertIn("when it can", self.answering(["Return"], "remove", "1")[1])
        self.assertEqual(self.entries(), 1)
        self.deleting = ["Left", "space"]
        self.answering(["Return"], "refresh")
        self.assertEqual(self.entries(), 0)
