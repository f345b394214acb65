"""The installed commands and window, under Wine, beside the same code on this machine."""

import json
import shutil
import subprocess
import sys

import openpyxl
import pytest

from tests.installer.packaged.computer import EXAMPLES, SETUP, files_in, fresh_computer
from tests.installer.packaged.plots import wait_for_plots
from tests.installer.packaged.screen import wait_for
from windows import contents, product

pytestmark = pytest.mark.packaged

FIGURES = ("temperature_change", "color_changes", "changeover_minutes", "late_minutes")
# Both sides must reach the proof, however busy the machine is.
PATIENTLY = ("--time-limit", "300")


@pytest.fixture(scope="module")
def computer():
    with fresh_computer() as computer:
        yield computer


@pytest.fixture(scope="module")
def folder(computer):
    """The program's folder. After all its use here, uninstalling must leave nothing of it."""
    folder = computer.drive / "Programme für Planer" / "CalSched"
    assert computer.install(SETUP, folder=folder) == 0
    yield folder
    computer.uninstall(folder)
    assert files_in(folder.parent) == set()


@pytest.fixture
def desk(computer, request):
    """A folder with the examples, as a planner would name it."""
    desk = computer.drive / "Aufträge März" / request.node.name
    shutil.copytree(EXAMPLES, desk)
    return desk


@pytest.fixture
def calsched(computer, folder):
    return lambda *arguments: computer.run(folder / product.COMMAND, *arguments)


def calsched_here(*arguments):
    return subprocess.run([sys.executable, "-m", "calsched_gui", *arguments], capture_output=True)


def answer(done):
    assert done.returncode == 0, done.stderr.decode()
    return json.loads(done.stdout.decode("utf-8"))


def figures(result):
    return {name: result[name] for name in FIGURES if name in result}


@pytest.mark.parametrize(
    ("example", "flags"),
    [("two_colors", ()), ("two_colors", ("--method", "graph")), ("many_colors", ())],
    ids=["two", "graph", "many"],
)
def test_it_proves_the_same_figures_as_here(calsched, desk, example, flags):
    command = ("solve", desk / f"{example}.xlsx", "--json", *PATIENTLY, *flags)
    there, here = answer(calsched(*command)), answer(calsched_here(*command))
    assert there["proven_optimal"]
    assert figures(there) == figures(here)
    assert len(there["schedule"]) == len(here["schedule"]) > 20


def test_it_proves_a_list_with_too_many_colors_for_the_sweep(calsched, desk):
    rows = [f"{job},{160 + job * 7 % 40},Shade {job % 24}" for job in range(48)]
    (desk / "shades.csv").write_text("\n".join(["Job,Temperature,Color", *rows]))
    command = ("solve", desk / "shades.csv", "--max-changes", "30", "--json", *PATIENTLY)
    there = answer(calsched(*command))
    assert there["proven_optimal"]
    assert there["temperature_change"] == answer(calsched_here(*command))["temperature_change"]


def test_it_meets_the_due_dates_of_the_shop_week(calsched, desk):
    week, planned = desk / "shop_week.xlsx", desk / "Woche geplant.xlsx"
    plain = answer(calsched("solve", week, "--no-meet-due-dates", "--json"))
    timely = answer(calsched("solve", week, "--meet-due-dates", "--json", "--output", planned))
    assert timely["late_minutes"] < plain["late_minutes"]
    recomputed = answer(calsched_here("evaluate", planned, "--json"))
    assert recomputed["schedule"] == timely["schedule"]
    assert figures(recomputed) == pytest.approx(figures(timely))


def test_the_run_list_is_a_pdf_that_names_every_job(calsched, desk):
    pdf = desk / "Laufzettel für Halle 2.pdf"
    result = answer(calsched("solve", desk / "two_colors.xlsx", "--json", "--pdf", pdf))
    words = subprocess.check_output(["pdftotext", "-layout", pdf, "-"]).decode().split()
    jobs = [job["job"] for job in result["schedule"]]
    assert [word for word in words if word in jobs] == jobs


def test_it_reads_an_old_excel_file(calsched, desk, tmp_path):
    profile = f"-env:UserInstallation={tmp_path.as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "xls", "--outdir", desk]
    subprocess.run([*convert, desk / "two_colors.xlsx"], capture_output=True, check=True)
    there = answer(calsched("evaluate", desk / "two_colors.xls", "--json"))
    assert there == answer(calsched_here("evaluate", desk / "two_colors.xlsx", "--json"))


def test_output_is_utf_8(calsched, desk):
    jobs = desk / "Größe Łódź 压延.csv"
    jobs.write_text("Job,Temperature,Color\nŁódź,170,Weiß\n压延,180,Grün\n", encoding="utf-8")
    done = calsched("solve", jobs)
    assert done.returncode == 0
    assert {"Łódź", "压延", "Weiß", "Grün", "°C"} <= set(done.stdout.decode("utf-8").split())


def test_bad_input_exits_with_2_and_a_message(calsched, desk):
    done = calsched("solve", desk / "fehlt überall.xlsx")
    assert (done.returncode, done.stdout) == (2, b"")
    assert "fehlt überall.xlsx" in done.stderr.decode("utf-8")
    assert b"Traceback" not in done.stderr


def test_the_window_draws_the_example_and_keeps_setup_away(computer, folder):
    screen = computer.screen
    with computer.running(folder / product.WINDOW, "--example") as program:
        window = screen.find_window(" CalSched$")
        wait_for_plots(screen, window)
        assert computer.install(SETUP) == 32
        screen.press(window, "ctrl+n")
        wait_for_plots(screen, window, drawn=False)
        screen.press(window, "ctrl+q")
        assert program.wait(120) == 0
    assert (computer.home / "settings.ini").exists()
    assert not (computer.home / "calsched.log").exists()


def test_the_window_saves_a_workbook(computer, folder, desk):
    screen, workbook = computer.screen, desk / "two_colors.xlsx"
    best = answer(calsched_here("solve", workbook, "--json"))
    before = workbook.read_bytes()
    with computer.running(folder / product.WINDOW, workbook) as program:
        window = screen.find_window("^two_colors.xlsx.* CalSched$")
        wait_for_plots(screen, window)
        screen.press(window, "ctrl+s")
        wait_for(lambda: workbook.read_bytes() != before, "the workbook to be saved")
        screen.press(window, "ctrl+q")
        assert program.wait(120) == 0
    assert "Schedule" in openpyxl.load_workbook(workbook).sheetnames
    assert figures(answer(calsched_here("evaluate", workbook, "--json"))) == figures(best)


def test_a_window_that_cannot_load_qt_says_so_and_logs_it(computer, folder):
    library = folder / product.RUNTIME / contents.PACKAGES / "PySide6" / "Qt6Widgets.dll"
    taken = library.rename(computer.drive / "quarantined")
    try:
        with computer.running(folder / product.WINDOW) as program:
            computer.screen.press(computer.screen.find_window("could not start"), "Return")
            assert program.wait(120) == 1
    finally:
        taken.rename(library)
    log = computer.home / "calsched.log"
    assert "ImportError" in log.read_text("utf-8")
    log.unlink()
