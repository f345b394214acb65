"""Files that earlier releases wrote must open forever, so the fixtures are never rewritten."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from calsched_gui.model.errors import CanceledError, InputError
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.storage import (
    Document,
    decode_setup,
    encode_setup,
    from_json,
    merge,
    open_document,
    save_document,
    to_json,
)
from calsched_gui.storage.setup_files import read_setup
from tests.storage.full_week import full_week
from tests.storage.saved_files import EVERY_SETTING, in_excel, job_named, names, values_of
from tests.storage.two_lines import EVERY_RULE, two_lines
from tests.support import ROOT

FIXTURES = Path(__file__).parent / "fixtures"


def test_a_workbook_of_format_1_opens_whole(tmp_path):
    expected = full_week(tmp_path)
    path = Path(shutil.copyfile(FIXTURES / "format_1.xlsx", tmp_path / "saved.xlsx"))
    opened = open_document(path)
    assert replace(opened.document, source=None) == replace(expected, source=None)
    assert (opened.notes, opened.incoming, len(opened.problems)) == ((), None, 1)

    with in_excel(path) as book:
        book["Orders"]["B6"] = 199
    opened = open_document(path)
    plan = merge(opened.document, opened.incoming).document.plan
    assert (names(plan), job_named(plan, "0105").runs) == (names(expected.plan), True)


def test_unsaved_work_of_format_1_opens_whole(tmp_path):
    document = from_json((FIXTURES / "format_1.json").read_text("ascii"))
    assert replace(document, source=None) == replace(full_week(tmp_path), source=None)
    assert (document.source.path.name, document.source.sheet) == ("week.xlsx", "Orders")


def test_a_workbook_of_format_1_is_upgraded_by_saving(tmp_path):
    path = Path(shutil.copyfile(FIXTURES / "format_1.xlsx", tmp_path / "saved.xlsx"))
    document = open_document(path).document
    assert save_document(document).notes == ()
    assert open_document(path).document.plan == document.plan
    old, new = (values_of(each, "CalSched") for each in (FIXTURES / "format_1.xlsx", path))
    assert (old[2][1], new[2][1]) == (1, 2)
    # Planners' formulas rely on the addresses of the totals, the settings and the working hours.
    rows = slice(4, [row[0] for row in old].index("Sunday") + 1)
    assert [row[1] for row in new[rows]] == [row[1] for row in old[rows]]
    assert [row[2] for row in new[5:11]] == [row[2] for row in old[5:11]]


def test_a_workbook_of_format_2_opens_whole(tmp_path):
    expected = two_lines(tmp_path)
    path = Path(shutil.copyfile(FIXTURES / "format_2.xlsx", tmp_path / "saved.xlsx"))
    opened = open_document(path)
    assert replace(opened.document, source=None) == replace(expected, source=None)
    assert (opened.notes, opened.incoming, opened.problems) == ((), None, ())


def test_unsaved_work_of_format_2_opens_whole(tmp_path):
    document = from_json((FIXTURES / "format_2.json").read_text("ascii"))
    assert replace(document, source=None) == replace(two_lines(tmp_path), source=None)
    assert document.in_force


def test_values_that_a_file_lacks_take_their_defaults(tmp_path):
    data = json.loads((FIXTURES / "format_2.json").read_text("ascii"))
    del data["settings"]["downtime"], data["in_force"]
    data["settings"]["from a later release"] = 1
    jobs = json.loads(data["plan"]["jobs"][0])
    del jobs["pin"]
    data["plan"]["jobs"] = [json.dumps(jobs)]
    plan = from_json(json.dumps(data)).plan
    assert plan.settings == EVERY_RULE.with_values(downtime=())
    assert plan.jobs == tuple(replace(job, pin=None) for job in two_lines(tmp_path).plan.jobs)


@pytest.mark.parametrize(("version", "settings"), [(1, EVERY_SETTING), (2, EVERY_RULE)])
def test_the_setup_can_be_taken_from_a_saved_plan(version, settings):
    setup = read_setup(FIXTURES / f"format_{version}.xlsx")
    assert (setup, setup.machine, setup.has_clock) == (settings.setup, settings.machine, False)
    assert decode_setup(encode_setup(settings)) == setup


_NEW_SETTING = """
    crew: float = setting(2, SettingKind.NUMBER, Label("Crew"), scope=Scope.PLAN_OR_LINE)
    speed: float = setting("""
_USE_IT = """
from dataclasses import replace
from pathlib import Path
from calsched_gui.storage import *
from tests.storage.saved_files import beside, in_excel

def show(document):
    print(*(line.machine.crew for line in document.plan.lines))

path = Path("format_2.xlsx")
document = open_document(path).document
show(document)
settings = document.plan.settings.with_values(crew=3).with_line_values("K2", crew=4)
document = save_document(replace(document, plan=replace(document.plan, settings=settings))).document
show(open_document(path).document)
show(from_json(to_json(document)))
with in_excel(path) as book:
    beside(book["CalSched"], "Crew").value = 5
show(merge(document, read_incoming(path, document)).document)
"""


def test_a_new_setting_takes_one_declaration(tmp_path):
    """In a copy of the program: it gets its default, and is saved, recovered and merged."""
    program = shutil.copytree(ROOT / "calsched_gui", tmp_path / "calsched_gui")
    source = program / "model" / "machine.py"
    text = source.read_text("utf-8").replace("\n    speed: float = setting(", _NEW_SETTING)
    source.write_text(text, "utf-8")
    shutil.copy(FIXTURES / "format_2.xlsx", tmp_path)
    env = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (tmp_path, ROOT)))}
    command = [sys.executable, "-c", _USE_IT]
    run = subprocess.run(
        command, cwd=tmp_path, env=env, capture_output=True, text=True, check=False
    )
    crews = [list(map(float, line.split())) for line in run.stdout.splitlines()]
    assert crews == [[2, 2], [3, 4], [3, 4], [5, 4]], run.stderr


def test_unsaved_work_is_kept_without_loss_and_can_be_saved(tmp_path):
    document = full_week(tmp_path)
    recovered = from_json(to_json(document))
    assert repr(recovered) == repr(document)
    assert from_json(to_json(Document(Plan()))) == Document(Plan())
    path = save_document(recovered).path
    assert open_document(path).document.plan == document.plan
    assert len(values_of(path, "Orders")) == 9


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "damaged"), ("[]", "damaged"), ('{"calsched_document":3}', "newer version")],
)
def test_unusable_unsaved_work_is_named(text, message):
    with pytest.raises(InputError, match=message):
        from_json(text)


def test_keeping_work_aside_can_be_stopped(tmp_path):
    with pytest.raises(CanceledError):
        to_json(full_week(tmp_path), Progress(lambda: True))
