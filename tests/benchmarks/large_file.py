"""Reading and solving a large workbook, beside a plain openpyxl.load_workbook of the same file."""

import random
import time
from datetime import date, timedelta
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks.harness import isolated, table
from tests.importing.workbooks import package

TITLES = ("Job", "Temperature", "Color", "Duration (min)", "Due", "Customer", "Product", "Meters")
_FORMATS = ("General", "0.0", "yyyy-mm-dd")
_OURS = ("calsched_gui.importing", "calsched_gui.solver", "numpy", "openpyxl")


def run(quick):
    sizes = (10_000, 40_000) if quick else (25_000, 100_000)
    lines, seconds_per_row = [], []
    with TemporaryDirectory() as folder:
        path = Path(folder, "large.xlsx")
        for count in sizes:
            path.write_bytes(invented_workbook(count))
            ours = isolated(read_and_solve, path, preload=_OURS)
            peer = isolated(load_with_openpyxl, path, preload=["openpyxl"])
            assert ours.value["jobs"] == peer.value - 1 == count
            seconds_per_row.append(ours.cpu_seconds / count)
            lines.append(_line(count, ours, peer))
        path.write_bytes(invented_workbook(100, formatted_rows=1_048_576))
        formatted = isolated(read_and_solve, path, preload=_OURS)
    header = ["Rows of 8 columns", "Read and solved", "`load_workbook`", "Ratio", "Memory"]
    growth = seconds_per_row[-1] / seconds_per_row[0]
    return (
        f"{table([*header, 'Longest gap between Stop checks'], lines)}\n\n"
        f"A row takes {growth:.2f} times as long in the largest list as in the smallest. "
        f"100 jobs on a sheet with formatted "
        f"cells down to row 1,048,576 are read in {formatted.value['reading']:.1f} s."
    )


def read_and_solve(path):
    from calsched_gui.importing import open_book, read_jobs
    from calsched_gui.model.plan import Plan
    from calsched_gui.model.progress import Progress
    from calsched_gui.solver import solve

    checks = [time.perf_counter()]
    progress = Progress(lambda: bool(checks.append(time.perf_counter())))
    found = read_jobs(open_book(path.read_bytes(), path.name, progress=progress), progress=progress)
    checks.append(time.perf_counter())
    result = solve(Plan(found.jobs, found.columns))
    assert result.proven_optimal
    return {
        "jobs": len(result.schedule.jobs),
        "reading": checks[-1] - checks[0],
        "gap": max(later - earlier for earlier, later in pairwise(checks)),
    }


def load_with_openpyxl(path):
    import openpyxl

    return openpyxl.load_workbook(path).active.max_row


def invented_workbook(count, formatted_rows=0):
    """Laid out as Excel saves it, with shared strings and styled numbers and dates."""
    strings = {}

    def cell(address, value):
        if isinstance(value, str):
            return f'<c r="{address}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>'
        if isinstance(value, date):
            return f'<c r="{address}" s="2"><v>{(value - date(1899, 12, 30)).days}</v></c>'
        style = ' s="1"' if isinstance(value, float) else ""
        return f'<c r="{address}"{style}><v>{value:g}</v></c>'

    def row(number, cells):
        return f'<row r="{number}" spans="1:8">{"".join(cells)}</row>'

    rows = [
        row(number, (cell(f"{c}{number}", v) for c, v in zip("ABCDEFGH", values, strict=True)))
        for number, values in enumerate([TITLES, *_invented_jobs(count)], start=1)
    ]
    rows += [
        row(number, (f'<c r="{letter}{number}" s="1"/>' for letter in "ABCDEFGH"))
        for number in range(count + 2, formatted_rows + 1)
    ]
    before = f'<dimension ref="A1:H{len(rows)}"/>'
    items = [f"<t>{text}</t>" for text in strings]
    return package("".join(rows), strings=items, formats=_FORMATS, before=before)


def _invented_jobs(count):
    chance = random.Random(1)
    for number in range(count):
        yield (
            f"J{number:06}",
            chance.randrange(320, 401) / 2,
            chance.choice(("White", "Black")),
            chance.randrange(10, 600),
            date(2027, 1, 4) + timedelta(days=chance.randrange(365)),
            f"Customer {chance.randrange(500)}",
            f"Flooring {chance.randrange(2000)}",
            chance.randrange(1000, 90_000) / 10,
        )


def _line(count, ours, peer):
    ratio = ours.cpu_seconds / peer.cpu_seconds
    return [
        f"{count:,}",
        f"{ours.cpu_seconds:.1f} s",
        f"{peer.cpu_seconds:.1f} s",
        f"{ratio:.2f}",
        f"{ours.megabytes:.0f} MB (openpyxl {peer.megabytes:.0f})",
        f"{ours.value['gap'] * 1000:.0f} ms",
    ]
