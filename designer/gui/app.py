"""Starting the window."""

import sys
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from designer.folders import RESOURCES
from designer.gui.jobs.runner import JobRunner
from designer.gui.jobs.worker import ensure_streams
from designer.gui.theme import apply_theme
from designer.gui.window import PRODUCT, MainWindow
from designer.version import __version__

_AFTER_FIRST_PAINT_MS = 100


def application() -> QApplication:
    existing = QApplication.instance()
    app = existing if isinstance(existing, QApplication) else QApplication(sys.argv[:1])
    app.setApplicationName(PRODUCT)
    app.setApplicationVersion(__version__)
    app.setWindowIcon(QIcon(str(RESOURCES / "icons" / "app.svg")))
    apply_theme(app)
    return app


def run(project_path: Path | None = None) -> int:
    """Show the window until it is closed, and return the exit status."""
    ensure_streams()
    app = application()
    runner = JobRunner()
    window = MainWindow(runner)
    window.show()

    def begin() -> None:
        runner.warm_up()
        if project_path is not None:
            window.workspace.files.open(project_path)

    QTimer.singleShot(_AFTER_FIRST_PAINT_MS, window, begin)
    try:
        return app.exec()
    finally:
        runner.shut_down()
