import json

import pytest

from calsched_gui.cli import main


@pytest.fixture
def run(capsys):
    def run(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    return run


@pytest.fixture
def data(run):
    def data(*arguments):
        code, output, notes = run(*arguments, "--json")
        assert code == 0, notes
        return json.loads(output)

    return data


@pytest.fixture
def written(tmp_path):
    def written(text, name="jobs.csv"):
        path = tmp_path / name
        path.write_text(text, encoding="utf-8")
        return path

    return written
