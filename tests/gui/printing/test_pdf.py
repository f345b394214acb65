import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import date, datetime

import numpy as np
import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QImage

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.printing.pdf import write_run_list
from calsched_gui.model.column import Column, Notation, TemperatureUnit
from calsched_gui.model.errors import CalSchedError, CanceledError
from calsched_gui.model.job import CellError, Mark
from calsched_gui.model.machine import ColorGroup
from calsched_gui.model.progress import Progress
from tests.gui.printing.paper import US, pages_of, poppler
from tests.support import ROOT, make_plan

pytestmark = pytest.mark.usefixtures("qapp")

POINTS = [(170, "Black"), (170, "Black"), (165, "White"), (180.5, "White")]
LONG = [(160 + at % 7, ("White", "Black")[at // 10 % 2]) for at in range(100)]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "Laufliste für Woche 10.pdf"


def printed(plan, path, formats=US):
    write_run_list(plan, path, "Week 10", formats)
    return pages_of(path)


def with_jobs(plan, *changes):
    jobs = [replace(job, **fields) for job, fields in zip(plan.jobs, changes, strict=True)]
    return replace(plan, jobs=tuple(jobs))


def with_columns(plan, titles, cells_of):
    jobs = tuple(replace(job, cells=job.cells + tuple(cells_of(job))) for job in plan.jobs)
    return replace(plan, jobs=jobs, columns=plan.columns + tuple(map(Column, titles)))


def page_size(path):
    return re.search(r"Page size: +(\d+) x (\d+)", poppler("pdfinfo", path).decode()).groups()


def test_jobs_stand_in_order_with_an_instruction_for_each_changeover(path):
    (page,) = printed(make_plan(POINTS), path)
    assert page[:-1] == [
        "Week 10",
        "4 jobs · 1 color change · Temperature change: 20.5 °C",
        "# Job Temp. Color",
        "set to 170 °C",
        "1 J1 170 °C Black",
        "2 J2 170 °C Black",
        "cool to 165 °C, clean: Black → White",
        "3 J3 165 °C White",
        "heat to 180.5 °C",
        "4 J4 180.5 °C White",
    ]
    assert page[-1].endswith("Page 1 of 1")


def test_the_machine_gives_the_first_step_and_the_times_and_groups_need_no_cleaning(path):
    machine = {
        "start_temperature": 160,
        "start_color": "Red",
        "heat_rate": 2,
        "cool_rate": 1,
        "cleaning_minutes": 30,
        "groups": (ColorGroup("Plain", ("Black", "White")),),
    }
    (page,) = printed(make_plan(POINTS, **machine), path)
    assert "heat to 170 °C, clean: Red → Black (35 min)" in page
    assert "cool to 165 °C (5 min)" in page


def test_a_clock_adds_start_end_due_and_late_in_local_formats(path):
    plan = make_plan(POINTS[:2], start_time=datetime(2026, 3, 2, 22))
    plan = with_jobs(plan, *[{"duration_minutes": 80, "due": date(2026, 3, 2)}] * 2)
    (page,) = printed(plan, path, Formats(QLocale("de_DE"), TemperatureUnit.FAHRENHEIT))
    assert "From 02.03.2026 22:00 to 03.03.2026 00:40 · 1 job is late" in page
    assert "Monday, 02.03.2026 · 2 jobs" in page
    assert page[-3:-1] == [
        "1 set to 338 °F J1 338 °F Black 1 h 20 min 22:00 23:20 02.03.2026",
        "2 J2 338 °F Black 1 h 20 min 23:20 Tue 00:40 02.03.2026 ▲ 40 min",
    ]


def test_without_formats_the_unit_is_that_of_the_list(path):
    plan = make_plan([(100, "Red")])
    job, temperature, color = plan.columns
    fahrenheit = replace(
        temperature, notation=Notation(temperature_unit=TemperatureUnit.FAHRENHEIT)
    )
    assert (
        "1 J1 212 °F Red" in printed(replace(plan, columns=(job, fahrenheit, color)), path, None)[0]
    )


def test_rows_that_do_not_run_are_counted(path):
    changes = (
        {"mark": Mark.DONE},
        {"mark": Mark.LEFT_OUT},
        {"cell_errors": (CellError(1, "empty"),)},
        {},
    )
    (page,) = printed(with_jobs(make_plan(POINTS), *changes), path)
    assert "Not on this list: 1 job done, 1 job left out, 1 row with an error" in page
    assert re.findall(r"J\d", " ".join(page)) == ["J4"]


def test_an_empty_plan_gives_one_page(path):
    (page,) = printed(make_plan([]), path)
    assert page[1].startswith("0 jobs")


def test_each_page_has_headers_and_a_number_and_ends_with_a_job(path):
    pages = printed(make_plan(LONG), path)
    assert len(pages) > 2
    for number, page in enumerate(pages, start=1):
        assert "# Job Temp. Color" in page[:3]
        assert page[-1].endswith(f"Page {number} of {len(pages)}")
        assert re.match(r"\d+ J\d+", page[-2])
    names = re.findall(r"J\d+", " ".join(line for page in pages for line in page))
    assert names == [f"J{number}" for number in range(1, 101)]


@pytest.mark.parametrize("count", [40, 3000])
def test_a_long_text_is_wrapped_and_none_of_it_lost(path, count):
    words = [f"<b>w{number}" for number in range(count)]
    plan = with_columns(make_plan(POINTS), ["Note"], lambda job: [" ".join(words) * (job.key == 1)])
    text = " ".join(line for page in printed(plan, path) for line in page)
    assert re.findall(r"<b>w\d+", text) == words
    assert "4 J4" in text


def test_columns_without_room_go_below_the_job_and_empty_ones_are_dropped(path):
    titles = [f"Title{number}" for number in range(30)]
    plan = with_columns(
        make_plan(POINTS[:1]), [*titles, "Unused"], lambda _: [*range(4711000, 4711030), None]
    )
    text = " ".join(printed(plan, path)[0])
    assert re.findall(r"4711\d+", text) == [str(number) for number in range(4711000, 4711030)]
    assert "Title29: 4711029" in text
    assert "Unused" not in text
    assert page_size(path) == ("792", "612")


@pytest.mark.parametrize(("locale", "size"), [("en_US", ("612", "792")), ("en_GB", ("595", "842"))])
def test_the_paper_is_that_of_the_country(path, locale, size):
    write_run_list(make_plan(POINTS), path, "", Formats(QLocale(locale)))
    assert page_size(path) == size


def test_each_row_has_a_tick_box_and_the_ink_stays_off_the_margins(path):
    plan = with_columns(make_plan(POINTS), ["Note"], lambda _: ["W" * 300])
    write_run_list(plan, path, "Title " * 100, US)
    image = QImage.fromData(poppler("pdftoppm", "-r", 144, "-gray", "-png", path))
    image = image.convertToFormat(QImage.Format.Format_Grayscale8)
    gray = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1)[
        :, : image.width()
    ]
    rows, columns = np.nonzero(gray < 100)
    assert min(rows.min(), columns.min(), image.width() - columns.max()) > 70
    edges = np.diff((gray[200:, 85:90] < 100).any(axis=1).astype(int), prepend=0)
    heights = np.flatnonzero(edges < 0) - np.flatnonzero(edges > 0)
    assert np.count_nonzero((heights >= 18) & (heights <= 20)) == 4 + 3


def test_stopping_leaves_the_old_file_and_nothing_else(path):
    path.write_text("old")
    reported = []
    progress = Progress(lambda: reported[-1] > 0.5, reported.append)
    with pytest.raises(CanceledError):
        write_run_list(make_plan(LONG), path, "", US, progress)
    assert reported == sorted(reported)
    assert path.read_text() == "old"
    assert list(path.parent.iterdir()) == [path]


def test_a_place_that_cannot_be_written_is_named(tmp_path):
    with pytest.raises(CalSchedError, match=r"“list.pdf”.*absent.*does not exist"):
        write_run_list(make_plan(POINTS), tmp_path / "absent" / "list.pdf", "")
    with pytest.raises(CalSchedError, match="choose another place"):
        write_run_list(make_plan(POINTS), tmp_path, "")


def test_a_worker_thread_can_write(path):
    with ThreadPoolExecutor() as pool:
        pool.submit(write_run_list, make_plan(POINTS), path, "Week 10", US).result()
    assert "3 J3 165 °C White" in pages_of(path)[0]


def test_it_needs_no_display_and_no_application(path):
    script = (
        "import sys; from calsched_gui.gui.printing.pdf import write_run_list\n"
        "from calsched_gui.model.plan import Plan\n"
        "write_run_list(Plan(), sys.argv[1], 'Alone')"
    )
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    subprocess.run([sys.executable, "-c", script, path], env=environment, cwd=ROOT, check=True)
    assert pages_of(path)[0][0] == "Alone"
