import pytest

import environment
from commands import SetupError


@pytest.fixture
def installs(monkeypatch, tmp_path):
    """Stands in for a checkout, and collects what pip is asked to install."""
    seen = []
    (tmp_path / "pyproject.toml").write_text("first")
    monkeypatch.setattr(environment, "ROOT", tmp_path)
    monkeypatch.setattr(environment, "FOLDER", tmp_path)
    monkeypatch.setattr(environment, "create", environment.python_in)
    monkeypatch.setattr(environment, "run", lambda command, folder: seen.append(command[-1]))
    return seen


def test_each_part_is_installed_once(installs):
    for extras in [(), (), ("test",), ("test",), ()]:
        environment.prepare(*extras)
    assert installs == [".", ".[test]"]


def test_changed_dependencies_are_installed(installs, tmp_path):
    environment.prepare("test")
    (tmp_path / "pyproject.toml").write_text("second")
    environment.prepare()
    environment.prepare("test")
    assert installs == [".[test]", ".", ".[test]"]


def test_a_failed_install_is_tried_again(installs, monkeypatch):
    def fail(command, folder):
        raise SetupError

    with monkeypatch.context() as offline:
        offline.setattr(environment, "run", fail)
        with pytest.raises(SetupError):
            environment.prepare()
    environment.prepare()
    assert installs == ["."]
