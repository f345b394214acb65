import csv
from operator import attrgetter

import pytest

from calsched_gui.storage import SaveError, export_csv, open_document, save_document
from tests.storage.full_week import full_week
from tests.storage.saved_files import edited, names
from tests.support import make_plan

WHAT_COUNTS = attrgetter("key", "name", "temperature", "color", "duration_minutes", "due", "mark")


@pytest.mark.parametrize("decimal", [".", ","])
def test_an_export_opens_as_the_same_jobs(decimal, tmp_path):
    plan = full_week(tmp_path).plan
    export_csv(plan, tmp_path / "plan.csv", decimal=decimal)
    opened = open_document(tmp_path / "plan.csv")
    assert [*map(WHAT_COUNTS, opened.document.plan.jobs)] == [*map(WHAT_COUNTS, plan.jobs)]
    assert f"160{decimal}25" in (tmp_path / "plan.csv").read_text("utf-8-sig")
    assert open_document(save_document(opened.document).path).document.plan == opened.document.plan


@pytest.mark.parametrize("name", ["=1+1", "+1", "-2+3", "@A", "'=x"])
def test_text_never_runs_as_a_formula(name, tmp_path):
    path = tmp_path / "plan.csv"
    export_csv(edited(make_plan([(-5, "White")]), "J1", Job=name), path)
    _, row = csv.reader(path.read_text("utf-8-sig").splitlines())
    assert row[2:4] == [f"'{name}", "-5"]
    assert names(open_document(path).document.plan) == [name]


def test_a_failed_export_is_a_save_error(tmp_path):
    with pytest.raises(SaveError, match="does not exist"):
        export_csv(make_plan([]), tmp_path / "no" / "plan.csv")
