"""A Wine prefix of our own, in which Linux runs Windows programs."""

import contextlib
import os
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from commands import SetupError

_DISABLED = "mscoree,mshtml,winemenubuilder.exe,winedbg.exe="
# Wine has a C++ runtime of its own, which would hide that ours is missing.
_ONLY_OURS = "msvcp140,msvcp140_1,msvcp140_2,vcruntime140,vcruntime140_1=n"
_PATIENCE_SECONDS = 600


def windows_path(path: Path) -> str:
    """How a program under Wine names a file of this machine."""
    return "Z:" + str(path.resolve()).replace("/", "\\")


@dataclass(frozen=True)
class Wine:
    prefix: Path
    display: str = ""

    @property
    def environment(self) -> dict[str, str]:
        # This machine's settings for Qt and CalSched would reach the Windows program too.
        local = ("QT_", "CALSCHED_")
        inherited = {name: text for name, text in os.environ.items() if not name.startswith(local)}
        return inherited | {
            "DISPLAY": self.display,
            "HOME": str(self.prefix / "home"),  # Wine links its Desktop and Documents to it.
            "LC_ALL": "C.UTF-8",  # Wine decodes file names and arguments by the locale.
            "WINEARCH": "win64",
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": f"{_DISABLED};{_ONLY_OURS}",
            "WINEPREFIX": str(self.prefix),
        }

    def run(self, *command: str | Path) -> subprocess.CompletedProcess[bytes]:
        """Runs a program to its end. Python under Wine needs pipes for all three streams."""
        return subprocess.run(
            ["wine", *command],
            env=self.environment,
            input=b"",
            capture_output=True,
            timeout=_PATIENCE_SECONDS,
        )

    def _run_without_pipes(self, *command: str) -> int:
        """For commands that leave services running, which would hold a pipe open."""
        null = subprocess.DEVNULL
        return subprocess.call(
            command,
            env=self.environment,
            stdin=null,
            stdout=null,
            stderr=null,
            timeout=_PATIENCE_SECONDS,
        )


@contextlib.contextmanager
def fresh_wine(display: str = "") -> Iterator[Wine]:
    """A new Windows 10 prefix. Leaving ends its processes, and no others, and removes it."""
    with tempfile.TemporaryDirectory(prefix="calsched-wine-", ignore_cleanup_errors=True) as folder:
        wine = Wine(Path(folder), display)
        (wine.prefix / "home" / "Desktop").mkdir(parents=True)
        try:
            # The first program boots the prefix. A wineboot as well would start services twice.
            for step in ("wineserver --persistent=120", "wine winecfg -v win10"):
                if wine._run_without_pipes(*step.split()) != 0:
                    raise SetupError(f"Wine could not set up a prefix: `{step}` failed.")
            yield wine
        finally:
            wine._run_without_pipes("wineserver", "--kill")
            wine._run_without_pipes("wineserver", "--wait")
