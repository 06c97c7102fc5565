"""New, Open and Save, with their questions."""

import os
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from designer.errors import DesignerError
from designer.gui.document import OnDisk
from designer.gui.notice import Notice
from designer.gui.save_name import with_suffix
from designer.gui.session.recent import RecentProjects
from designer.language import tr

if TYPE_CHECKING:
    from designer.gui.workspace import Workspace

Button = QMessageBox.StandardButton


class ProjectFiles:
    def __init__(self, window: QWidget, workspace: "Workspace") -> None:
        self._window, self._workspace, self._document = window, workspace, workspace.document
        self.recent = RecentProjects()

    @property
    def folder(self) -> Path:
        """Where file dialogs start."""
        if self._document.path:
            return self._document.path.parent
        if recent := self.recent.paths:
            return recent[0].parent
        documents = QStandardPaths.StandardLocation.DocumentsLocation
        return Path(QStandardPaths.writableLocation(documents))

    def new(self) -> None:
        self._workspace.libraries.when_loaded(self._new)

    def choose_and_open(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self._window, tr("Open a project"), str(self.folder), _file_kinds()
        )
        if name:
            self.open(Path(name))

    def open(self, path: Path, as_copy: bool = False) -> None:
        self._workspace.libraries.when_loaded(partial(self._open, path, as_copy))

    def save(self) -> bool:
        return self._save(self._document.path)

    def save_as(self) -> bool:
        return self._save(None)

    def may_close(self) -> bool:
        """True once nothing unsaved would be lost without the user's consent."""
        self._finish_typing()
        self._document.check_disk()
        if not self._document.modified:
            return True
        question = tr("Save the changes to “{name}”?").format(name=self._document.title)
        box = self._box(QMessageBox.Icon.Question, tr("Unsaved changes"), question)
        box.setStandardButtons(Button.Save | Button.Discard | Button.Cancel)
        box.setDefaultButton(Button.Save)
        answer = box.exec()
        box.deleteLater()
        return self.save() if answer == Button.Save else answer == Button.Discard

    def _new(self) -> None:
        if self.may_close():
            self._document.new()
            self._workspace.page_requested.emit("requirements")

    def _open(self, path: Path, as_copy: bool) -> None:
        if not self.may_close():
            return
        try:
            self._document.open(path, as_copy)
        except DesignerError as error:
            self._workspace.noticed.emit(Notice("error", str(error)))
            if not os.path.lexists(path):
                self.recent.remove(path)
            return
        if self._document.path:
            self.recent.add(self._document.path)
        self._workspace.page_requested.emit("requirements")

    def _finish_typing(self) -> None:
        """A cell's editor hands its text over when it loses the focus."""
        if focused := self._window.focusWidget():
            focused.clearFocus()
            if focused.isVisible():
                focused.setFocus()

    def _save(self, path: Path | None) -> bool:
        self._finish_typing()
        if error := self._document.error:
            if page := self._workspace.page_editing(error.field):
                self._workspace.page_requested.emit(page)
            message = tr("The project was not saved. Correct this first: {message}")
            self._workspace.noticed.emit(Notice("error", message.format(message=error)))
            return False
        path = path or self._choose_target()
        if path is None:
            return False
        own = self._document.path
        same_file = own is not None and os.path.realpath(path) == os.path.realpath(own)
        if same_file and self._document.check_disk() is OnDisk.CHANGED:
            return self._settle_conflict(path)
        return self._write(path)

    def _settle_conflict(self, path: Path) -> bool:
        message = tr(
            "{path} was changed by another program since it was opened. Overwriting it loses "
            "those changes."
        )
        box = self._box(QMessageBox.Icon.Warning, tr("Changed on disk"), message.format(path=path))
        elsewhere = box.addButton(tr("Save as…"), QMessageBox.ButtonRole.AcceptRole)
        overwrite = box.addButton(tr("Overwrite"), QMessageBox.ButtonRole.DestructiveRole)
        box.addButton(Button.Cancel)
        box.setDefaultButton(elsewhere)
        box.exec()
        box.deleteLater()
        if box.clickedButton() is overwrite:
            return self._write(path)
        return box.clickedButton() is elsewhere and self.save_as()

    def _write(self, path: Path) -> bool:
        try:
            self._document.save(path)
        except DesignerError as failure:
            message = tr("The project was not saved. {message}").format(message=failure)
            action = tr("Save elsewhere…"), self.save_as
            self._workspace.noticed.emit(Notice("error", message, action))
            return False
        self.recent.add(path.absolute())
        return True

    def _box(self, icon: QMessageBox.Icon, title: str, text: str) -> QMessageBox:
        box = QMessageBox(icon, title, text, parent=self._window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        return box

    def _choose_target(self) -> Path | None:
        proposed = self._document.path or self.folder / "project.toml"
        name, _ = QFileDialog.getSaveFileName(
            self._window, tr("Save the project"), str(proposed), _file_kinds()
        )
        return with_suffix(name, ".toml")


def _file_kinds() -> str:
    return tr("Projects (*.toml);;All files (*)")
