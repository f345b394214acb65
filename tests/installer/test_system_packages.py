import pytest

import system_packages
from commands import SetupError


@pytest.fixture
def commands_run(monkeypatch):
    """Stands in for a Debian machine, and collects what would have been run on it."""
    seen = []
    monkeypatch.setattr(system_packages.shutil, "which", lambda name: f"/usr/bin/{name}")
    monkeypatch.setattr(system_packages, "run", seen.append)
    return seen


def test_nothing_missing_runs_nothing(commands_run):
    system_packages.install([])
    assert commands_run == []


def test_package_lists_are_fetched_before_installing(commands_run, monkeypatch):
    monkeypatch.setattr(system_packages, "_root_prefix", lambda: ["sudo"])
    system_packages.install(["libegl1", "libgl1"])
    update, install = commands_run
    assert (update[0], update[-1]) == ("sudo", "update")
    assert (install[0], install[-2:]) == ("sudo", ["libegl1", "libgl1"])


def test_a_user_without_the_right_gets_the_exact_line(commands_run, monkeypatch):
    monkeypatch.setattr(system_packages, "_root_prefix", lambda: None)
    line = "sudo apt-get update && sudo apt-get install -y libegl1 libgl1\n"
    with pytest.raises(SetupError, match=line):
        system_packages.install(["libegl1", "libgl1"])
    assert commands_run == []


def test_a_system_without_apt_is_told_the_names(monkeypatch):
    monkeypatch.setattr(system_packages.shutil, "which", lambda name: None)
    with pytest.raises(SetupError, match=r"counterparts.*libegl1"):
        system_packages.install(["libegl1"])


def test_only_a_library_that_does_not_load_is_missing(monkeypatch, tmp_path):
    (tmp_path / "Some.ttf").touch()
    monkeypatch.setattr(system_packages.sys, "platform", "linux")
    monkeypatch.setattr(system_packages, "_FONTS", tmp_path)
    monkeypatch.setattr(system_packages, "_loads", lambda name: name != "libxcb-cursor.so.0")
    assert system_packages.missing_for_qt() == ["libxcb-cursor0"]
