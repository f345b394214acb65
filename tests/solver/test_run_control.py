"""Stopping a run, and sharing the interpreter with the window."""

import threading

from calsched_gui.model.progress import Progress
from calsched_gui.solver.run_control import RunControl


def test_a_second_thread_waits_for_as_long_as_the_caller_keeps_the_first():
    seen = []

    def should_stop():
        second.start()
        second.join(0.05)
        return True

    control = RunControl(Progress(should_stop), 60)
    second = threading.Thread(target=lambda: seen.append(control.is_stopped()))
    assert control.is_stopped()
    second.join()
    assert seen == [True]
