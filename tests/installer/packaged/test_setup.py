"""Installing, upgrading and uninstalling, under Wine."""

import shutil
import zipfile

import pytest

from tests.installer.packaged.computer import PORTABLE, SETUP, files_in, fresh_computer
from tests.installer.packaged.screen import wait_for
from windows import launchers, product, setup_file

pytestmark = pytest.mark.packaged

APP_KEY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\CalSched"
USER_APP = rf"HKEY_CURRENT_USER\{APP_KEY}"
MACHINE_APP = rf"HKEY_LOCAL_MACHINE\{APP_KEY}"
USER_CLASSES = r"HKEY_CURRENT_USER\Software\Classes"
IN_USE = 32


@pytest.fixture(scope="module")
def computer():
    """A computer with Excel's file types, and another program's entry under "Open with"."""
    with fresh_computer() as computer:
        computer.run("reg", "add", rf"{USER_CLASSES}\.xlsx", "/ve", "/d", "Excel.Sheet.12", "/f")
        computer.run("reg", "add", rf"{USER_CLASSES}\.csv\OpenWithProgids", "/v", "Other", "/f")
        yield computer


@pytest.fixture(autouse=True)
def _nothing_installed(computer):
    """Keeps what a failed test has left from failing the next."""
    for key in (USER_APP, MACHINE_APP):
        computer.run("reg", "delete", key, "/f")
    for link in shortcuts(computer):
        (computer.drive / link).unlink()


@pytest.fixture(scope="module")
def old_setup(tmp_path_factory):
    """An older version, made by the same script. It is small, and has files that ours has not."""
    folder = tmp_path_factory.mktemp("old") / "CalSched"
    for name in ("old.dll", "site-packages/old/__pycache__/$old.pyc", "site-packages/numpy/old.py"):
        (folder / product.RUNTIME / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / product.RUNTIME / name).write_text("old")
    launchers.build(folder)
    setup_file.write(folder, folder.with_name("old-setup.exe"), "0.9", quick=True)
    return folder.with_name("old-setup.exe")


def shortcuts(computer):
    return {
        link.relative_to(computer.drive).as_posix() for link in computer.drive.rglob("CalSched.lnk")
    }


def shipped_files():
    with zipfile.ZipFile(PORTABLE) as archive:
        names = {name.removeprefix("CalSched/").rstrip("/") for name in archive.namelist()}
    return names | {product.UNINSTALLER}


def test_an_upgrade_and_uninstalling_leave_only_what_is_not_ours(computer, old_setup):
    folder = computer.drive / "Werk Süd" / "Tools"
    theirs = ["LICENSE.txt", "uninstall.exe", f"{product.RUNTIME}/site-packages/numpy/mine.txt"]
    settings = computer.home / "settings.ini"
    kept = [settings, *(folder / name for name in theirs)]
    for file in kept:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text("theirs")
    files_before, classes_before = files_in(folder), computer.registry(USER_CLASSES)

    assert computer.install(old_setup, "/DESKTOP", folder=folder) == 0
    assert (folder / product.RUNTIME / "old.dll").exists()
    links = shortcuts(computer)
    assert {link.split("/")[-2] for link in links} == {"Programs", "Desktop"}

    assert computer.install(SETUP) == 0
    assert files_in(folder) == files_before | shipped_files()
    assert computer.registry(USER_APP)[""]["DisplayVersion"] == product.version()
    assert shortcuts(computer) == links
    version = computer.run(folder / product.COMMAND, "--version")
    assert product.version() in version.stdout.decode()

    computer.uninstall(folder)
    assert files_in(folder) == files_before
    assert {file.read_text() for file in kept} == {"theirs"}
    assert shortcuts(computer) == set()
    assert computer.registry(USER_APP) == {}
    assert _ours_aside(computer.registry(USER_CLASSES)) == _ours_aside(classes_before)


def _ours_aside(classes):
    """Drops the one empty key that stays, because it belongs to Windows."""
    return {key: values for key, values in classes.items() if key != "SystemFileAssociations"}


def test_by_default_it_installs_for_this_user_alone(computer, old_setup):
    folder = computer.profile / "AppData" / "Local" / "Programs" / "CalSched"
    assert computer.install(old_setup) == 0

    entry = computer.registry(USER_APP)[""]
    assert entry["DisplayName"] == "CalSched"
    assert entry["UninstallString"] == f'"{computer.name_of(folder / product.UNINSTALLER)}"'
    assert computer.registry(MACHINE_APP) == {}
    (link,) = shortcuts(computer)
    assert link.startswith("users/")
    assert link.endswith("Start Menu/Programs/CalSched.lnk")

    classes = computer.registry(USER_CLASSES)
    command = {"@": f'"{computer.name_of(folder / product.WINDOW)}" "%1"'}
    assert classes[".xlsx"] == {"@": "Excel.Sheet.12"}
    assert "CalSched.JobList" in classes[r".xlsx\OpenWithProgids"]
    assert classes[r"CalSched.JobList\shell\open\command"] == command
    assert classes[r"SystemFileAssociations\.xlsx\shell\CalSched\command"] == command

    computer.uninstall(folder)
    assert not folder.exists()


def test_it_installs_for_all_users_when_asked_and_upgrades_there(computer, old_setup):
    folder = computer.drive / "Program Files" / "CalSched"
    assert computer.install(old_setup, "/ALLUSERS") == 0
    assert computer.install(old_setup) == 0
    assert computer.registry(MACHINE_APP)[""]["InstallLocation"] == computer.name_of(folder)
    assert computer.registry(USER_APP) == {}
    (link,) = shortcuts(computer)
    assert link.startswith("ProgramData/")

    computer.uninstall(folder)
    assert not folder.exists()
    assert computer.registry(MACHINE_APP) == {}
    assert shortcuts(computer) == set()


def test_installing_into_another_folder_removes_the_first(computer, old_setup):
    first, second = computer.drive / "First", computer.drive / "Second"
    assert computer.install(old_setup, folder=first) == 0
    assert computer.install(old_setup, folder=second) == 0
    assert not first.exists()
    assert computer.registry(USER_APP)[""]["InstallLocation"] == computer.name_of(second)
    computer.uninstall(second)


def test_a_folder_that_cannot_be_made_fails_and_keeps_the_old_version(computer, old_setup):
    folder, blocker = computer.drive / "Kept", computer.drive / "A file"
    blocker.touch()
    assert computer.install(old_setup, folder=folder) == 0
    assert computer.install(old_setup, folder=blocker / "CalSched") == 2
    assert (folder / product.WINDOW).exists()
    computer.uninstall(folder)


@pytest.mark.parametrize(("build", "exit_code"), [("17134", 2), ("17763", 0)])
def test_it_needs_windows_10_version_1809(computer, old_setup, build, exit_code):
    folder = computer.drive / f"Build {build}"
    key = r"HKLM\Software\Microsoft\Windows NT\CurrentVersion"
    try:
        for name in ("CurrentBuild", "CurrentBuildNumber"):
            computer.run("reg", "add", key, "/v", name, "/d", build, "/f")
        assert computer.install(old_setup, folder=folder) == exit_code
    finally:
        computer.run("winecfg", "-v", "win10")
    assert folder.exists() == (exit_code == 0)


def test_a_running_copy_stops_setup_and_uninstaller_until_it_is_closed(computer, old_setup):
    folder = computer.drive / "Running"
    assert computer.install(old_setup, folder=folder) == 0
    files = files_in(folder)

    # The old version has no Python, so it runs until its message about that is closed.
    with computer.running(folder / product.WINDOW) as program:
        message = computer.screen.find_window("^CalSched$")
        assert computer.install(SETUP) == IN_USE
        assert computer.uninstall_in_place(folder) == IN_USE
        assert files_in(folder) == files
        assert program.poll() is None
        computer.screen.press(message, "Return")
        assert program.wait(60) == 1

    assert computer.uninstall_in_place(folder) == 0
    assert files_in(folder) == {product.UNINSTALLER}
    shutil.rmtree(folder)


def test_the_wizard_installs_with_the_enter_key_alone(computer, old_setup):
    folder = computer.profile / "AppData" / "Local" / "Programs" / "CalSched"
    with computer.running(str(old_setup)) as setup:
        wizard = computer.screen.find_window("CalSched Setup")

        def has_ended():
            computer.screen.press(wizard, "Return")
            return setup.poll() is not None

        wait_for(has_ended, "the wizard's last page")
    assert setup.returncode == 0
    assert len(shortcuts(computer)) == 1

    # The last page has started the program, which here only shows its message.
    computer.screen.press(computer.screen.find_window("^CalSched$"), "Return")
    wait_for(lambda: product.WINDOW not in computer.processes(), "the program to end")
    computer.uninstall(folder)
