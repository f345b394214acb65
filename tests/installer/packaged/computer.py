"""A Windows computer for tests: a fresh Wine prefix on a screen of its own."""

import contextlib
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from commands import ROOT
from tests.installer.packaged.screen import Screen, fresh_screen, wait_for
from windows import product, tools
from windows.wine import Wine, fresh_wine

SETUP = ROOT / "dist" / f"CalSched-{product.version()}-setup.exe"
PORTABLE = ROOT / "dist" / f"CalSched-{product.version()}-portable.zip"
EXAMPLES = ROOT / "resources" / "examples"


def files_in(folder):
    """Every file and folder below `folder`, by its relative name."""
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*")}


@dataclass(frozen=True)
class Computer:
    wine: Wine
    screen: Screen

    @property
    def drive(self):
        return self.wine.prefix / "drive_c"

    @property
    def profile(self):
        (profile,) = (path for path in self.drive.glob("users/*") if path.name != "Public")
        return profile

    @property
    def home(self):
        """Where CalSched keeps its settings and its log."""
        return self.profile / "AppData" / "Roaming" / "CalSched"

    def name_of(self, path):
        """How Windows names a file on the drive."""
        return "C:\\" + "\\".join(path.relative_to(self.drive).parts)

    def run(self, program, *arguments):
        return self.wine.run(*self._words(program, arguments))

    def install(self, setup, *switches, folder=None):
        """Runs a setup file silently, and returns its exit code."""
        # NSIS takes the rest of the line as the folder, and no quotes, which Wine would add.
        last = f"/D={self.name_of(folder)}".split(" ") if folder else []
        return self.wine.run(setup, "/S", *switches, *last).returncode

    def uninstall(self, folder):
        """Runs the uninstaller as Installed apps would. It goes on in a copy of itself."""
        uninstaller = folder / product.UNINSTALLER
        assert self.run(uninstaller, "/S").returncode == 0
        wait_for(lambda: not uninstaller.exists(), "the uninstaller to remove itself")
        wait_for(lambda: not re.search(r"\bUn_?\w?\.exe", self.processes()), "it to end")

    def processes(self):
        names = self.run("wmic", "process", "get", "name").stdout.decode("utf-16", "replace")
        assert "wmic.exe" in names
        return names

    def uninstall_in_place(self, folder):
        """Runs the uninstaller as a script would that wants its exit code."""
        last = f"_?={self.name_of(folder)}".split(" ")
        return self.run(folder / product.UNINSTALLER, "/S", *last).returncode

    def registry(self, key):
        """All below a key, as {subkey: {name: text}}. A key's default value is named "@"."""
        export = self.drive / "export.reg"
        export.unlink(missing_ok=True)
        self.run("reg", "export", key, export, "/y")
        keys = {}
        for line in export.read_text("utf-16").splitlines() if export.exists() else ():
            if line.startswith("["):
                values = keys.setdefault(line[1:-1].removeprefix(key).lstrip("\\"), {})
            elif found := re.fullmatch(r'"?(.*?)"?="?(.*?)"?', line):
                values[found[1]] = re.sub(r"\\(.)", r"\1", found[2])
        return keys

    @contextlib.contextmanager
    def running(self, program, *arguments):
        """Keeps a program running for the length of the block."""
        command = ["wine", *self._words(program, arguments)]
        pipe = subprocess.PIPE
        with subprocess.Popen(
            command, env=self.wine.environment, stdin=pipe, stdout=pipe, stderr=pipe
        ) as process:
            try:
                yield process
            finally:
                process.kill()

    def _words(self, program, arguments):
        words = (program, *arguments)
        return [self.name_of(word) if isinstance(word, Path) else word for word in words]


@contextlib.contextmanager
def fresh_computer():
    with fresh_screen() as screen, fresh_wine(screen.display) as wine:
        library = wine.prefix / "drive_c" / "windows" / "system32" / "bcryptprimitives.dll"
        if not library.exists():
            source = Path(__file__).with_name("bcryptprimitives.c")
            subprocess.run([tools.C_COMPILER, "-shared", source, "-o", library], check=True)
        computer = Computer(wine, screen)
        desktop = computer.profile / "Desktop"
        if desktop.is_symlink():
            desktop.unlink()
            desktop.mkdir()
        yield computer
