"""Downloads a source package from the index that pip is set up to use, and runs none of it.

`pip download` would run its setup.py, and fetch unpinned build tools to do so.
This script runs in the build's own environment: fetch_source.py NAME VERSION TARGET
"""

import sys
from pathlib import Path

from pip._internal.commands import create_command
from pip._vendor.packaging.specifiers import SpecifierSet


def fetch(name: str, version: str) -> bytes:
    download = create_command("download")
    options, _ = download.parse_args(["--no-binary", name])
    with download.main_context():
        session = download.get_default_session(options)
        finder = download._build_package_finder(options, session)
        found = finder.find_best_candidate(name, SpecifierSet(f"=={version}")).best_candidate
        if found is None:
            sys.exit(f"The package index does not offer {name} {version}.")
        response = session.get(found.link.url_without_fragment)
        response.raise_for_status()
        return bytes(response.content)


if __name__ == "__main__":
    name, version, target = sys.argv[1:]
    Path(target).write_bytes(fetch(name, version))
