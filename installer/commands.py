"""What every script here shares: where the checkout is, running a program, and clear errors."""

import shlex
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NoReturn

# Checked on import, since an older Python already fails on the annotations below.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(f"CalSched needs Python 3.11 or later. This is {sys.version.split()[0]}.")

ROOT = Path(__file__).resolve().parents[1]


class SetupError(Exception):
    """Something is missing or has failed, and the message says what to do about it."""


def say(message: str) -> None:
    """Reports progress on standard error, which leaves standard output to the result."""
    print(message, file=sys.stderr, flush=True)


def run(command: Sequence[str | Path], folder: Path | None = None) -> None:
    """Runs one step of the set-up, which has to succeed."""
    words = [str(word) for word in command]
    try:
        code = subprocess.call(words, cwd=folder, stdout=sys.__stderr__)
    except OSError as error:
        raise SetupError(f"Could not start {words[0]}: {error.strerror}") from error
    if code != 0:
        raise SetupError(f"This step failed with exit code {code}:\n\n    {shlex.join(words)}")


def succeeds(command: Sequence[str | Path]) -> bool:
    """Whether a program starts and exits with 0. Its output is discarded."""
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=120)
    except (OSError, subprocess.TimeoutExpired):
        return False
    return done.returncode == 0


def run_script(main: Callable[[], int]) -> NoReturn:
    """Exits with the code of `main`, or with a message in place of a traceback."""
    try:
        sys.exit(main())
    except SetupError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(130)
