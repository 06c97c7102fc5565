"""The menu bar and its actions."""

from collections.abc import Callable

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QMessageBox

from designer.gui.workspace import Workspace
from designer.language import tr
from designer.version import __version__


class Menus:
    def __init__(self, window: QMainWindow, workspace: Workspace) -> None:
        self._window, self._workspace = window, workspace
        files, bar = workspace.files, window.menuBar()
        file = bar.addMenu(tr("&File"))
        _add(file, tr("&New project"), "Ctrl+N", files.new)
        _add(file, tr("&Open…"), "Ctrl+O", files.choose_and_open)
        self.save = _add(file, tr("&Save"), "Ctrl+S", files.save)
        self.save_as = _add(file, tr("Save &as…"), "Ctrl+Shift+S", files.save_as)
        file.addSeparator()
        _add(file, tr("&Quit"), "Ctrl+Q", window.close)
        design = bar.addMenu(tr("&Design"))
        self.calculate = _add(design, tr("&Calculate again"), "F5", workspace.recalculate)
        self.export = _add(design, tr("&Export…"), "Ctrl+E", workspace.exporter.choose_and_export)
        _add(bar.addMenu(tr("&Help")), tr("&About"), "", self._about)

    def refresh(self) -> None:
        for action in (self.save, self.save_as, self.calculate):
            action.setEnabled(self._workspace.document.is_open)
        self.export.setEnabled(self._workspace.exporter.ready)

    def _about(self) -> None:
        message = tr(
            "Nozzle Designer {version}\n\nDesigns critical nozzles and the gas meter proving rigs "
            "built from them. The refined discharge model and the calibration procedures follow "
            "Ya. V. Bezghachniuk's 2013 thesis."
        )
        QMessageBox.about(self._window, tr("About"), message.format(version=__version__))


def _add(menu: QMenu, text: str, shortcut: str, run: Callable[[], object]) -> QAction:
    action = menu.addAction(text)
    action.setShortcut(QKeySequence(shortcut))
    action.triggered.connect(lambda: run())
    return action
