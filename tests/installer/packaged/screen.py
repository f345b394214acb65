"""A virtual screen on which tests find windows, press keys and take screenshots."""

import contextlib
import os
import subprocess
import time
from dataclasses import dataclass


def wait_for(condition, what, seconds=180):
    """Polls until `condition` gives something true, and returns that."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.5)
    return found


@dataclass(frozen=True)
class Screen:
    display: str

    @property
    def environment(self):
        """For a program that is to show itself here, in English."""
        inherited = {name: text for name, text in os.environ.items() if name != "QT_QPA_PLATFORM"}
        return inherited | {"DISPLAY": self.display, "LC_ALL": "C.UTF-8"}

    def find_window(self, title):
        """Waits for a window whose title matches this pattern, and returns its id."""
        search = ("xdotool", "search", "--onlyvisible", "--name", title)
        return wait_for(lambda: self._run(*search).split(), f"a window {title}")[0].decode()

    def press(self, window, *keys):
        self._run("xdotool", "windowfocus", window, "sleep", "0.5", "key", *keys)

    def screenshot(self, window):
        """The window as a PNG."""
        return self._run("import", "-silent", "-screen", "-window", window, "png:-")

    def _run(self, *command):
        return subprocess.run(command, env=self.environment, capture_output=True, timeout=60).stdout


@contextlib.contextmanager
def fresh_screen():
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp"]
    with subprocess.Popen([*command, "-noreset"], stdout=subprocess.PIPE) as server:
        try:
            yield Screen(f":{int(server.stdout.readline())}")
        finally:
            server.terminate()
