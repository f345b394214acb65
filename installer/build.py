"""Builds the Windows setup file and the portable zip into dist/. See docs/installer.md."""

import argparse
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from commands import ROOT, SetupError, run, run_script, say
from windows import bundle, downloads, product, setup_file, tools

BUNDLE = ROOT / "build" / "CalSched"
DIST = ROOT / "dist"


def main() -> int:
    options = _parse_arguments()
    if options.python_zip:
        bundle.check_python_zip(options.python_zip)
    tools.install_missing()

    say("Fetching the pinned downloads")
    python_zip, origin = _runtime(options.python_zip)
    wheels = downloads.wheels()
    say(origin)

    say(f"Assembling {BUNDLE}")
    bundle.assemble(BUNDLE, python_zip, wheels, origin)
    if options.sign:
        for program in (product.COMMAND, product.WINDOW):
            run([options.sign, BUNDLE / program])

    say("Compressing")
    for file in _pack(options.quick, options.sign):
        print(f"{file}  {file.stat().st_size / 1e6:.1f} MB  sha256 {downloads.sha256(file)}")
    return 0


def _parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Build CalSched's setup file and portable zip.")
    parser.add_argument(
        "--python-zip",
        type=Path,
        metavar="FILE",
        help=f"python.org's embeddable Python {product.PYTHON_VERSION} (amd64); use it to release",
    )
    parser.add_argument(
        "--sign",
        type=_program,
        metavar="PROGRAM",
        help="a program or script that signs, in place, the one file it is given",
    )
    parser.add_argument("--quick", action="store_true", help="compress less, to try a change")
    return parser.parse_args()


def _program(name: str) -> Path:
    found = shutil.which(name)
    if found is None:
        raise SetupError(f"{name} is not a program that can be run.")
    return Path(found).absolute()


def _runtime(given: Path | None) -> tuple[Path, str]:
    """The embeddable Python, and a sentence on where it is from."""
    if given:
        return given, f"This build's Python is {given.name}, sha256 {downloads.sha256(given)}."
    runtime, origin = downloads.default_runtime()
    return runtime, f"This build's Python is {origin}."


def _pack(quick: bool, signer: Path | None) -> tuple[Path, Path]:
    version = product.version()
    setup = DIST / f"CalSched-{version}-setup.exe"
    portable = DIST / f"CalSched-{version}-portable.zip"
    DIST.mkdir(exist_ok=True)
    with ThreadPoolExecutor() as pool:
        zipping = pool.submit(bundle.write_portable_zip, BUNDLE, portable)
        setup_file.write(BUNDLE, setup, version, quick=quick, signer=signer)
        zipping.result()
    return setup, portable


if __name__ == "__main__":
    run_script(main)
