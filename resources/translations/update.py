"""Collects the program's texts into calsched_de.ts, and compiles that for the window.

Run it after changing a text, translate what is unfinished (pyside6-linguist), and run it again.
"""

import subprocess
import sysconfig
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
GERMAN = FOLDER / "calsched_de.ts"


def run_qt_tool(name: str, *arguments: str | Path) -> None:
    tool = Path(sysconfig.get_path("scripts"), f"pyside6-{name}")
    subprocess.run([tool, *arguments], check=True)


def collect_texts(target: Path) -> None:
    package = FOLDER.parents[1] / "calsched_gui"
    flags = ["-extensions", "py", "-locations", "none", "-no-obsolete", "-target-language", "de"]
    run_qt_tool("lupdate", *flags, "-tr-function-alias", "tr+=Label", package, "-ts", target)


if __name__ == "__main__":
    collect_texts(GERMAN)
    run_qt_tool("lrelease", "-nounfinished", GERMAN)
