import pytest

from tests.fuzz.__main__ import fuzz
from tests.fuzz.targets import Target, targets

TARGETS = targets()


@pytest.mark.parametrize("name", TARGETS)
def test_each_parser_reads_its_seeds_and_survives_a_change(name, tmp_path):
    # With no time, exactly one case is tried, so the test is the same on every machine.
    assert fuzz(name, TARGETS[name], seed=1, seconds=0, folder=tmp_path) == 0


def test_a_traceback_is_a_finding_and_its_input_is_kept(tmp_path):
    target = Target(lambda path: {b"170;Red": 1}[path.read_bytes()], ["170;Red"])
    assert fuzz("demo", target, seed=1, seconds=0.05, folder=tmp_path) == 1
    assert [path.read_bytes() != b"170;Red" for path in tmp_path.glob("demo-*")] == [True]
