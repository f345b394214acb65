"""How fast the window answers, driven with the clicks and keys of the GUI tests."""

import os
import random
import statistics
import tempfile
import time
from datetime import date, timedelta
from itertools import pairwise
from pathlib import Path

from tests.benchmarks.harness import isolated, table

HEADER = ("Job", "Temperature", "Color", "Duration (min)", "Due", "Product", "Length", "Customer")
TEMPERATURE, CUSTOMER = 2, 7
"""Their places on screen."""


def run(quick):
    edits = []
    for colors in (2, 4):
        times = isolated(drive, edit_delays, 200, colors, 5 if quick else 30).value
        edits.append([colors, f"{statistics.median(times):.0f} ms", f"{max(times):.0f} ms"])
    stalls = isolated(drive, stalls_of_a_day, 10_000, 4).value
    longer = {} if quick else isolated(drive, stalls_of_looking, 100_000, 4).value
    rows = [
        [name, f"{stall:.0f} ms", f"{longer[name]:.0f} ms" if name in longer else ""]
        for name, stall in stalls.items()
    ]
    return "\n\n".join(
        [
            table(["200 jobs: colors", "From Enter to the painted plan: median", "Worst"], edits),
            table(["Longest stall", "10,000 jobs", "100,000 jobs"], rows),
        ]
    )


class Waiter:
    """What `Planner` needs of pytest-qt, on a real event loop."""

    def waitUntil(self, condition, timeout=None):
        from PySide6.QtCore import QEventLoop, QTimer

        loop, timer = QEventLoop(), QTimer(interval=2)
        timer.timeout.connect(lambda: condition() and loop.quit())
        timer.start()
        loop.exec()
        timer.stop()


def drive(scenario, jobs, colors, *arguments):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["QT_LOGGING_RULES"] = "default.warning=false"
    from PySide6.QtWidgets import QApplication

    from tests.gui.planner import Planner

    with tempfile.TemporaryDirectory() as folder:
        os.environ["CALSCHED_HOME"] = folder
        _application = QApplication([])
        planner = Planner(Waiter(), Path(folder), "en", "en_US")
        planner.window.warm_up()
        path = planner.write_list(invented_rows(jobs, colors), HEADER)
        try:
            return scenario(planner, path, *arguments)
        finally:
            planner.leave()


def invented_rows(jobs, colors):
    dice, names = random.Random(jobs), ["White", "Black", "Gray", "Red"][:colors]
    return [
        (
            f"J{number}",
            dice.randrange(1600, 2001, 1 if jobs <= 200 else 5) / 10,
            dice.choice(names),
            dice.randrange(5, 60),
            date(2027, 3, 1) + timedelta(dice.randrange(300)),
            f"Product {dice.randrange(50)}",
            dice.randrange(100, 3000),
            f"Customer {dice.randrange(500)}",
        )
        for number in range(jobs)
    ]


def edit_delays(planner, path, count):
    planner.window.files.open(path)
    planner.wait()
    dice, delays = random.Random(1), []
    for _ in range(count):
        planner.click_cell(dice.randrange(20), TEMPERATURE)
        planner.type(f"{dice.uniform(160, 200):.2f}")
        # A person takes a moment to type, in which the click and the digits are painted.
        typed = time.perf_counter() + 0.4
        planner.qtbot.waitUntil(lambda typed=typed: time.perf_counter() > typed)
        began = time.perf_counter()
        planner.press("Return")
        delays.append((time.perf_counter() - began) * 1000)
        assert planner.verdict == "Proven best"
    return delays


def longest_stall(planner, action):
    """The longest gap in a 1 ms heartbeat, from the action until all its work is done."""
    from PySide6.QtCore import Qt, QTimer

    beats = [time.perf_counter()]
    heart = QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    heart.timeout.connect(lambda: beats.append(time.perf_counter()))
    heart.start()
    action()
    planner.wait()
    # Unsaved changes are kept aside a moment later, which counts too.
    rested = time.perf_counter() + 0.4
    tasks = planner.workspace.tasks
    planner.qtbot.waitUntil(lambda: time.perf_counter() > rested and tasks.is_idle)
    heart.stop()
    return max(after - before for before, after in pairwise(beats)) * 1000


def looking(planner):
    def each(action, values):
        for value in values:
            action(value)
            planner.wait()

    def search():
        planner.press("Ctrl+F")
        each(planner.type, "customer 12")
        planner.press("Esc")

    return {
        "scroll": lambda: (planner.click_cell(0), planner.press(*["PgDown"] * 20, "Ctrl+Up")),
        "sort": lambda: each(planner.click_title, [0, TEMPERATURE, 3, *[CUSTOMER] * 3]),
        "search": search,
    }


def stalls_of_looking(planner, path):
    planner.window.files.open(path)
    planner.wait()
    return {name: longest_stall(planner, action) for name, action in looking(planner).items()}


def stalls_of_a_day(planner, path):
    from datetime import datetime

    from calsched_gui.model.shift_text import parse_week

    window, press = planner.window, planner.press

    def use_shop_rules():
        planner.workspace.change_settings(
            "shop rules",
            start_temperature=170,
            start_color="White",
            heat_rate=2,
            cool_rate=1,
            cleaning_minutes=20,
            start_time=datetime(2027, 3, 1, 6),
            working_hours=parse_week("Mon-Fri 6-22"),
            time_limit=4,
        )

    def scroll_while_solving():
        planner.click_cell(0)
        window.planning.meet_due_dates()
        press(*["PgDown"] * 20, wait=False)

    actions = {
        "open": lambda: window.files.open(path),
        **looking(planner),
        "edit, undo, redo": lambda: (
            planner.enter(3, TEMPERATURE, "171.3"),
            press("Ctrl+Z", "Ctrl+Y"),
        ),
        "move the limit": lambda: planner.set_limit(12),
        "drag, optimize": lambda: (planner.click_cell(0), planner.drag_row(2, 9), press("F5")),
        "the other plots": lambda: press("Ctrl+3", "Ctrl+1"),
        "select all, copy, paste": lambda: press("Ctrl+A", "Ctrl+C", "Ctrl+V"),
        "fill down": lambda: (planner.click_cell(0, CUSTOMER), press("Ctrl+Shift+Down", "Ctrl+D")),
        "freeze, finish, leave out, delete all": lambda: press(
            "Ctrl+A", "Ctrl+R", "Ctrl+Z", "Ctrl+K", "Ctrl+Z", "Ctrl+L", "Ctrl+Z", "Del", "Ctrl+Z"
        ),
        "save": lambda: press("Ctrl+S"),
        "merge": lambda: window.merging.merge_file(newer),
        "clock and board": lambda: (planner.click_cell(0), use_shop_rules(), press("Ctrl+2")),
        "scroll while due dates are solved": scroll_while_solving,
    }
    newer = planner.write_list(invented_rows(10_001, 4), HEADER, "newer.xlsx")
    return {name: longest_stall(planner, action) for name, action in actions.items()}
