"""Runs CalSched beside its peers and prints Markdown: python -m tests.benchmarks [SECTION ...]"""

import argparse
import importlib
import os
import platform
import re
import sys
from pathlib import Path


def sections():
    """The modules here that define `run(quick)`. Read, not imported, as some load Qt or peers."""
    return [
        path.stem
        for path in sorted(Path(__file__).parent.glob("[!_]*.py"))
        if re.search(r"^def run\(quick\b", path.read_text(encoding="utf-8"), re.MULTILINE)
    ]


def main():
    known = sections()
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(known))
    parser.add_argument("--quick", action="store_true", help="give the peers less time")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(known):
        parser.error(f"no section {', '.join(sorted(unknown))}; choose from {', '.join(known)}")

    sys.stdout.reconfigure(encoding="utf-8")
    system = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{system}, Python {platform.python_version()}" + ", quick run" * arguments.quick)
    for name in arguments.sections or known:
        print(f"\n## {name.replace('_', ' ').capitalize()}\n", flush=True)
        print(importlib.import_module(f"{__package__}.{name}").run(arguments.quick), flush=True)


if __name__ == "__main__":
    main()
