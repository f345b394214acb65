"""Files on a Windows desk: network drives, Excel's locks, virus scanners and mailed workbooks.

Windows is simulated here as Microsoft documents it. The packaged tests make the real calls.
"""

import errno
import os
from itertools import count
from pathlib import Path

import pytest

import calsched_gui
from calsched_gui.model.errors import CanceledError, InputError
from calsched_gui.model.progress import Progress
from calsched_gui.storage import (
    FileChangedError,
    FileInUseError,
    ReadOnlyError,
    open_document,
    safe_write,
    save_document,
)
from calsched_gui.storage.disk import swap, web_mark, win32
from calsched_gui.storage.disk.access import is_same_file
from tests.storage.saved_files import write_workbook

pytestmark = pytest.mark.skipif(os.name == "nt", reason="simulates Windows")

ACCESS_DENIED, IN_USE, NOT_SUPPORTED = 5, 32, 50
MARK = b"[ZoneTransfer]\r\nZoneId=3\r\n"


def windows_error(code):
    error = OSError(errno.EACCES if code in (ACCESS_DENIED, IN_USE) else errno.EINVAL, "refused")
    error.winerror = code
    return error


@pytest.fixture
def path(tmp_path):
    return write_workbook(tmp_path / "week.xlsx")


@pytest.fixture
def document(path):
    return open_document(path).document


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    """The retries' clock, on which waiting takes no time."""

    class Clock:
        now = 0.0
        time = staticmethod(safe_write.time.time)

        def monotonic(self):
            return self.now

        def sleep(self, seconds):
            self.now += seconds

    monkeypatch.setattr(safe_write, "time", Clock())
    return safe_write.time


def files_in(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.fixture
def webdav(monkeypatch):
    real = os.stat

    def stat(*arguments, **keywords):
        status = real(*arguments, **keywords)
        times = {"st_mtime": 1e9, "st_mtime_ns": 0, "st_ctime_ns": 0}
        return os.stat_result((status.st_mode, 0, *status[2:]), times)

    monkeypatch.setattr(os, "stat", stat)


def test_where_every_inode_is_0_save_as_leaves_the_source_alone(path, document, webdav):
    before, other = path.read_bytes(), path.with_name("other.xlsx")
    other.write_bytes(before)
    assert path.samefile(other)
    assert save_document(document, other).path == other
    assert path.read_bytes() == before != other.read_bytes()


def test_where_every_inode_is_0_only_a_real_input_is_refused_as_output(tmp_path, webdav):
    jobs, output = tmp_path / "jobs.csv", tmp_path / "plan.csv"
    for file in (jobs, output):
        file.write_text("Job,Temperature,Color\nA,160,Red\n")
    calsched_gui.solve(jobs, output=output)
    assert output.read_bytes() != jobs.read_bytes()
    with pytest.raises(InputError, match="input"):
        calsched_gui.solve(jobs, output=tmp_path / ".." / tmp_path.name / "jobs.csv")


def test_links_lead_to_the_same_file(path):
    path.with_name("soft").symlink_to(path)
    path.with_name("hard").hardlink_to(path)
    same = [is_same_file(path, path.with_name(name)) for name in ("soft", "hard", "none")]
    assert same == [True, True, False]


def refuse_opening(monkeypatch, code, when=lambda share: True):
    def open_descriptor(name, flags, share):
        if when(share):
            raise windows_error(code)
        return os.open(name, flags)

    monkeypatch.setattr(win32, "open_descriptor", open_descriptor)


def test_a_onedrive_workbook_that_excel_holds_is_read_but_not_saved(path, monkeypatch):
    refuse_opening(monkeypatch, IN_USE, when=lambda share: share != 7)
    document = open_document(path).document
    write_workbook(path, name="Changed")
    assert document.source.changed_on_disk()
    with pytest.raises(FileInUseError, match="open in Excel"):
        save_document(open_document(path).document)


@pytest.mark.parametrize(
    ("code", "words", "error"),
    [(IN_USE, "locked by another", FileInUseError), (ACCESS_DENIED, "permission", ReadOnlyError)],
)
def test_a_lock_is_told_from_missing_rights(code, words, error, path, document, monkeypatch):
    refuse_opening(monkeypatch, code)
    with pytest.raises(InputError, match=words):
        open_document(path)
    with pytest.raises(error):
        save_document(document)


def test_a_scanner_on_the_old_file_is_waited_for(path, document, clock, monkeypatch):
    refuse_opening(monkeypatch, IN_USE, when=lambda share: share != 7 and clock.now < 2)
    save_document(document)
    assert open_document(path).was_saved


@pytest.fixture
def scanner(monkeypatch, clock):
    """Holds each new file for ten seconds."""
    real = Path.replace

    def replace(draft, target):
        if clock.now < 10:
            raise windows_error(ACCESS_DENIED)
        return real(draft, target)

    monkeypatch.setattr(Path, "replace", replace)


def test_a_scanner_on_the_new_file_is_waited_for(path, document, scanner):
    save_document(document)
    assert open_document(path).was_saved


def test_waiting_for_a_scanner_can_be_canceled(path, document, scanner, clock):
    before = files_in(path.parent)
    with pytest.raises(CanceledError):
        save_document(document, progress=Progress(lambda: clock.now > 1))
    assert clock.now < 1.5
    assert files_in(path.parent) == before


def test_a_change_during_that_wait_is_not_overwritten(path, document, scanner, clock):
    def change_the_file():
        if clock.now > 1:
            path.write_bytes(b"theirs")

    with pytest.raises(FileChangedError):
        save_document(document, progress=Progress(change_the_file))
    assert files_in(path.parent) == {"week.xlsx": b"theirs"}


def fail_replace_file(monkeypatch, *codes):
    """ReplaceFileW fails with each of these codes in turn, and then works."""
    calls = count()

    def replace_file(target, draft, backup):
        code = (*codes, 0)[next(calls)]
        if code in (0, 1177):
            target.rename(backup)
        if code:
            raise windows_error(code)
        draft.rename(target)

    monkeypatch.setattr(swap, "_HAS_REPLACE_FILE", True)
    monkeypatch.setattr(win32, "replace_file", replace_file)
    return calls


@pytest.mark.parametrize(
    "codes", [(), (IN_USE, IN_USE), (1175,), (1176,), (1177,), (NOT_SUPPORTED,)]
)
def test_each_failure_of_replace_file_still_ends_in_one_saved_file(codes, path, monkeypatch):
    calls = fail_replace_file(monkeypatch, *codes)
    with safe_write.replacing(path) as draft:
        draft.write(b"new")
    assert files_in(path.parent) == {"week.xlsx": b"new"}
    assert next(calls) == codes.count(IN_USE) + 1


def test_a_replacement_that_stops_halfway_puts_the_old_file_back(path, monkeypatch):
    def refuse(*_):
        raise windows_error(IN_USE)

    before = files_in(path.parent)
    fail_replace_file(monkeypatch, *[1177] * 1000)
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(FileInUseError), safe_write.replacing(path) as draft:
        draft.write(b"new")
    assert files_in(path.parent) == before


@pytest.fixture
def streams(monkeypatch, tmp_path_factory):
    """Named streams, which belong to a file and not to its name."""
    folder = tmp_path_factory.mktemp("streams")
    monkeypatch.setattr(web_mark, "_HAS_STREAMS", True)
    monkeypatch.setattr(web_mark, "_stream_of", lambda path: folder / str(path.stat().st_ino))


@pytest.mark.parametrize("name", ["week.xlsx", "copy.xlsm"])
@pytest.mark.parametrize("is_gone", [False, True])
def test_the_mark_of_the_web_stays_and_follows_a_copy(name, is_gone, path, streams):
    web_mark.write_web_mark(path, MARK)
    document = open_document(path).document
    if is_gone:
        path.rename(path.with_name("moved away"))
    assert web_mark.read_web_mark(save_document(document, path.with_name(name)).path) == MARK


def test_a_file_that_was_unblocked_is_not_marked_again(path, streams):
    web_mark.write_web_mark(path, MARK)
    document = open_document(path).document
    web_mark._stream_of(path).unlink()
    assert web_mark.read_web_mark(save_document(document).path) == b""


def test_extended_attributes_stay(path):
    try:
        os.setxattr(path, "user.shift", b"early")
    except (OSError, AttributeError):
        pytest.skip("this file system has no extended attributes")
    save_document(open_document(path).document)
    assert os.getxattr(path, "user.shift") == b"early"
