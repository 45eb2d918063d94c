"""Drives a Latchkey window from outside, as a screen reader's user would. It needs a private session with a screen."""

import subprocess
import time


def wait_for(condition, what: str, seconds: int = 40):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited in vain for {what}")
        time.sleep(0.2)
    return found


class Desktop:
    """An accessibility bus and a sound sink, and the programs that are started on them."""

    def __enter__(self):
        self.processes = []
        self.start("/usr/libexec/at-spi-bus-launcher", "--launch-immediately", "--a11y=1", "--screen-reader=1")
        self.start("pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--disable-shm", "--realtime=no",
                   "-L", "module-native-protocol-unix", "-L", "module-null-sink sink_name=check")
        time.sleep(1)
        import pyatspi  # It connects as it is imported.

        self.registry = pyatspi.Registry
        self.showing = pyatspi.STATE_SHOWING
        return self

    def __exit__(self, failure, *_):
        if failure:
            print("On screen:", [each.name for each in self.controls(self.registry.getDesktop(0)) if each.name])
        for process in reversed(self.processes):
            with process:
                process.terminate()

    def start(self, *command, errors=subprocess.DEVNULL):
        process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors, text=True)
        self.processes.append(process)
        return process

    def open(self, *command):
        process = self.start(*command, errors=subprocess.STDOUT)
        search = ["xdotool", "search", "--onlyvisible", "--name", "Latchkey"]
        self.window = wait_for(lambda: subprocess.run(search, capture_output=True, text=True).stdout.strip(), "the window")
        self.xdotool("windowfocus", self.window)
        return process

    def controls(self, parent):
        for child in parent:
            if child and (child.getRoleName() == "application" or child.getState().contains(self.showing)):
                yield child
                yield from self.controls(child)

    def find(self, name: str):
        """The last control of that name, which is the one in front."""
        everything = lambda: self.controls(self.registry.getDesktop(0))
        return wait_for(lambda: [each for each in everything() if each.name == name], name)[-1]

    def press(self, name: str) -> None:
        self.find(name)
        time.sleep(0.5)
        box = self.find(name).queryComponent().getExtents(0)
        self.xdotool("mousemove", str(box.x + box.width // 2), str(box.y + box.height // 2), "click", "1")

    def log_in_on_page(self, user: str, password: str) -> None:
        self.find("Cancel")
        time.sleep(8)  # The page is not in the tree, so nothing says when it has loaded.
        self.xdotool("type", f"{user}\t{password}\r")
        self.press("Connect")

    def keys(self, *keys: str) -> None:
        for key in keys:
            time.sleep(0.5)
            self.xdotool("key", key)

    def photograph(self, path: str) -> None:
        self.xdotool("mousemove", "1599", "999")
        time.sleep(1.5)
        subprocess.run(["import", "-window", self.window, "-strip", path], check=True)

    @staticmethod
    def xdotool(*arguments: str) -> None:
        subprocess.run(["xdotool", *arguments], check=True)
