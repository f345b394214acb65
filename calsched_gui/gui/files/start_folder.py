"""Keeps file dialogs away from a drive that does not respond, on which they would freeze."""

from pathlib import Path

from PySide6.QtCore import QEventLoop, QStandardPaths, QTimer

from calsched_gui.gui.workspace import Workspace

_WAIT_MILLISECONDS = 2000


def reachable_suggestion(workspace: Workspace, suffix: str = "") -> Path:
    """The workspace's suggested path, or that name in Documents if its folder does not respond."""
    path, loop = workspace.suggest_path(suffix), QEventLoop()
    timeout = QTimer(singleShot=True, interval=_WAIT_MILLISECONDS)
    timeout.timeout.connect(loop.quit)
    timeout.start()
    task = workspace.tasks.start(
        lambda _progress: path.parent.stat(),
        lambda _status: loop.exit(1),
        lambda _error: loop.quit(),
        uses_files=True,
    )
    responded = loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    timeout.stop()
    task.abandon()
    if responded:
        return path
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents, path.name)
