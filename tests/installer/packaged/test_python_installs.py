"""The ways to run CalSched with Python: from a clone, from a wheel and from a git address."""

import json
import os
import signal
import subprocess
import sys

import pytest

import environment
from commands import ROOT
from tests.installer.packaged.plots import wait_for_plots
from tests.installer.packaged.screen import fresh_screen

pytestmark = pytest.mark.packaged

START = [sys.executable, ROOT / "installer" / "start.py"]


def assert_shows_the_example(command, folder):
    with fresh_screen() as screen:
        variables = screen.environment | {"CALSCHED_HOME": str(folder / "home")}
        with subprocess.Popen(command, cwd=folder, env=variables, process_group=0) as program:
            try:
                window = screen.find_window(" CalSched$")
                wait_for_plots(screen, window)
            finally:
                os.killpg(program.pid, signal.SIGKILL)


def test_the_start_command_opens_the_example(tmp_path):
    assert_shows_the_example(START, tmp_path)


def test_the_start_command_prints_the_schedule_where_there_is_no_display(tmp_path):
    variables = {name: text for name, text in os.environ.items() if "DISPLAY" not in name}
    done = subprocess.run(START, cwd=tmp_path, env=variables, capture_output=True, text=True)
    assert done.returncode == 0
    assert "no display" in done.stderr
    assert "Proven best" in done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_install_runs_outside_the_checkout_with_its_resources(source, tmp_path):
    python = environment.create(tmp_path / "venv")
    pip = [python, "-m", "pip", "--quiet"]
    if source == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT], check=True)
        (requirement,) = tmp_path.glob("calsched-*.whl")
    else:
        requirement = f"git+{ROOT.as_uri()}"
    subprocess.run([*pip, "install", "--no-compile", requirement], check=True)

    (package,) = tmp_path.glob("venv/lib/*/site-packages/calsched_gui")
    listing = subprocess.check_output(["git", "ls-files", "-z", "resources"], cwd=ROOT, text=True)
    assert [name for name in listing.split("\0")[:-1] if not (package / name).is_file()] == []

    example = package / "resources" / "examples" / "two_colors.xlsx"
    solve = [python.with_name("calsched"), "solve", example, "--json"]
    assert json.loads(subprocess.check_output(solve, cwd=tmp_path))["proven_optimal"]
    assert_shows_the_example([python.with_name("calsched-gui"), "--example"], tmp_path)
