"""The installed commands and window, under Wine, beside the same code on this machine."""

import json
import shutil
import subprocess
import sys
import zipfile
from contextlib import contextmanager

import openpyxl
import pytest

from tests.installer.packaged.computer import EXAMPLES, SETUP, files_in, fresh_computer
from tests.installer.packaged.plots import wait_for_plots
from tests.installer.packaged.screen import wait_for
from windows import contents, downloads, product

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


@pytest.fixture
def python(folder):
    """The installed runtime, with the python.exe that the build leaves out."""
    program = folder / product.RUNTIME / "python.exe"
    with zipfile.ZipFile(downloads.default_runtime()[0]) as archive:
        (name,) = (name for name in archive.namelist() if name.rpartition("/")[2] == program.name)
        program.write_bytes(archive.read(name))
    yield program
    program.unlink()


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


def test_the_search_is_compiled_although_the_first_run_is_too_short(computer, calsched, desk):
    cache = computer.profile / "AppData" / "Local" / "CalSched" / "cache" / product.version()
    assert not list(cache.glob("*/*anneal*.nbc"))
    result = answer(calsched("solve", desk / "two_lines.xlsx", "--json", "--time-limit", "4"))
    assert len(result["schedule"]) == 70
    wait_for(lambda: list(cache.glob("*/*anneal*.nbc")), "the compiled search")


def test_it_meets_the_due_dates_of_the_shop_week(calsched, desk):
    week, planned = desk / "shop_week.xlsx", desk / "Woche geplant.xlsx"
    plain = answer(calsched("solve", week, "--no-meet-due-dates", "--json"))
    timely = answer(calsched("solve", week, "--meet-due-dates", "--json", "--output", planned))
    assert timely["late_minutes"] < plain["late_minutes"]
    recomputed = answer(calsched_here("evaluate", planned, "--json"))
    assert recomputed["schedule"] == timely["schedule"]
    assert figures(recomputed) == pytest.approx(figures(timely))


def test_it_plans_the_example_with_two_lines(calsched, desk):
    example, planned = desk / "two_lines.xlsx", desk / "Zwei Linien.xlsx"
    result = answer(calsched("solve", example, "--json", "--output", planned))
    assert [line["line"] for line in result["lines"]] == ["K1", "K2"]
    assert min(line["jobs"] for line in result["lines"]) > 20
    assert (len(result["schedule"]), result["late_minutes"]) == (70, 0)
    recomputed = answer(calsched_here("evaluate", planned, "--json", "--time-limit", "1"))
    assert recomputed["schedule"] == result["schedule"]


def test_it_plans_with_a_cleaning_matrix_and_due_dates(calsched, desk, folder):
    colors = ["White", "Beige", "Red", "Blue", "Gray", "Black"]
    rows = [
        f"J{job},{160 + job * 7 % 40},{colors[job * 5 % 6]},60,2027-03-0{2 + job % 4} 12:00"
        for job in range(40)
    ]
    (desk / "jobs.csv").write_text("\n".join(["Job,Temperature,Color,Duration (min),Due", *rows]))
    matrix = [["From", *colors]] + [
        [color, *(str(abs(old - new) * (9 if old > new else 3)) for new in range(6))]
        for old, color in enumerate(colors)
    ]
    (desk / "matrix.csv").write_text("\n".join(map(",".join, matrix)))
    flags = ("--cleaning-matrix", desk / "matrix.csv", "--start-time", "2027-03-01 06:00")
    flags += ("--heat-rate", "2", "--cool-rate", "1", "--meet-due-dates", "--time-limit", "20")
    installed, planned = files_in(folder), desk / "planned.xlsx"
    result = answer(calsched("solve", desk / "jobs.csv", *flags, "--json", "--output", planned))
    assert (len(result["schedule"]), result["late_minutes"]) == (40, 0)
    recomputed = answer(calsched_here("evaluate", planned, "--json", "--time-limit", "1"))
    assert figures(recomputed) == pytest.approx(figures(result))
    assert files_in(folder) == installed


COMPILED = """
import calsched_cache
calsched_cache.use_profile_folder()

import numba
import numpy

@numba.njit(cache=True, nogil=True)
def total(values):
    return numpy.sort(values)[1:].sum()

print(total(numpy.arange(5, dtype=numpy.int64)), len(total.stats.cache_hits))
"""


def test_numba_compiles_once_and_caches_in_the_profile_alone(computer, folder, python):
    module = folder / product.RUNTIME / contents.PACKAGES / "compiled.py"
    module.write_text(COMPILED)
    installed = files_in(folder)
    try:
        runs = [computer.run(python, "-I", "-B", "-m", module.stem) for _ in range(2)]
        assert files_in(folder) == installed
    finally:
        module.unlink()
    assert [run.stdout.split() for run in runs] == [[b"10", b"0"], [b"10", b"1"]], runs[0].stderr
    cache = computer.profile / "AppData" / "Local" / "CalSched" / "cache" / product.version()
    assert list(cache.glob("*/compiled.total-*.nbc"))


HOLD = """
import _winapi, sys
_winapi.CreateFile(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), 0, _winapi.OPEN_EXISTING, 0, 0)
try:
    open(sys.argv[1], "rb")
except PermissionError:
    print("refuses open()", flush=True)
sys.stdin.read()
"""
READ_WRITE_DELETE, SHARE_NOTHING, SHARE_READ = 0xC001_0000, 0, 1


@contextmanager
def held(computer, python, file, share):
    """Keeps a file open with the rights that Excel takes on a OneDrive workbook."""
    arguments = ("-B", "-c", HOLD, file, str(READ_WRITE_DELETE), str(share))
    with computer.running(python, *arguments) as holder:
        assert holder.stdout.readline().strip() == b"refuses open()"
        yield
        holder.communicate(timeout=120)


def test_a_workbook_that_excel_holds_is_read_and_saved_once_it_is_closed(
    computer, python, calsched, desk
):
    workbook = desk / "two_colors.xlsx"
    before, files = workbook.read_bytes(), files_in(desk)
    with held(computer, python, workbook, SHARE_READ):
        assert answer(calsched("solve", workbook, "--json"))["proven_optimal"]
        assert b"open in Excel" in calsched("solve", workbook, "--output", workbook).stderr
    with held(computer, python, workbook, SHARE_NOTHING):
        assert b"locked by another program" in calsched("solve", workbook).stderr
    assert workbook.read_bytes() == before
    assert calsched("solve", workbook, "--output", workbook).returncode == 0
    assert "Schedule" in openpyxl.load_workbook(workbook).sheetnames
    assert files_in(desk) == files


SAVE_WHILE_SCANNED = """
import sys, threading
from pathlib import Path
from calsched_gui.storage import safe_write
from calsched_gui.storage.disk import win32

replace_file = win32.replace_file
win32.replace_file = lambda *paths: (replace_file(*paths), print("ReplaceFileW"))
with safe_write.replacing(Path(sys.argv[1])) as draft:
    draft.write(b"new")
    threading.Timer(3, open(draft.name, "rb").close).start()
"""


def test_a_draft_that_a_scanner_holds_for_seconds_is_put_in_place(computer, python, desk):
    workbook, files = desk / "two_colors.xlsx", files_in(desk)
    done = computer.run(python, "-B", "-c", SAVE_WHILE_SCANNED, workbook)
    assert done.stdout.split() == [b"ReplaceFileW"], done.stderr
    assert (workbook.read_bytes(), files_in(desk)) == (b"new", files)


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


def test_print_without_a_printer_offers_the_pdf(computer, folder):
    screen = computer.screen
    with computer.running(folder / product.WINDOW, "--example") as program:
        window = screen.find_window(" CalSched$")
        wait_for_plots(screen, window)
        screen.press(window, "ctrl+p")
        screen.press(screen.find_window("^Print$"), "Return")
        screen.press(screen.find_window("^Save as PDF$"), "Escape")
        screen.press(window, "ctrl+q")
        assert program.wait(120) == 0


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
