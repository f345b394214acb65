"""Sets up what the tests need and runs them. Arguments go to pytest, which runs in the checkout.

python installer/test.py [PYTEST ARGUMENTS]
"""

import subprocess
import sys

import environment
import system_packages
from commands import ROOT, run_script


def main() -> int:
    system_packages.install(system_packages.missing_for_venv() + system_packages.missing_for_qt())
    python = environment.prepare("test")
    return subprocess.call([python, "-m", "pytest", *sys.argv[1:]], cwd=ROOT)


if __name__ == "__main__":
    run_script(main)
