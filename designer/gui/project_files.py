"""New, Open and Save, with their questions."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from designer.errors import DesignerError
from designer.gui.notice import Notice
from designer.language import tr

if TYPE_CHECKING:
    from designer.gui.workspace import Workspace

Button = QMessageBox.StandardButton


class ProjectFiles:
    def __init__(self, window: QWidget, workspace: "Workspace") -> None:
        self._window, self._workspace, self._document = window, workspace, workspace.document

    @property
    def folder(self) -> Path:
        """Where file dialogs start."""
        if self._document.path:
            return self._document.path.parent
        documents = QStandardPaths.StandardLocation.DocumentsLocation
        return Path(QStandardPaths.writableLocation(documents))

    def new(self) -> None:
        if self.may_close():
            self._document.new()
            self._workspace.page_requested.emit("requirements")

    def choose_and_open(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self._window, tr("Open a project"), str(self.folder), _file_kinds()
        )
        if name:
            self.open(Path(name))

    def open(self, path: Path, as_copy: bool = False) -> None:
        if not self.may_close():
            return
        try:
            self._document.open(path, as_copy)
        except DesignerError as error:
            self._workspace.noticed.emit(Notice("error", str(error)))
        else:
            self._workspace.page_requested.emit("requirements")

    def save(self) -> bool:
        return self._save(self._document.path)

    def save_as(self) -> bool:
        return self._save(None)

    def may_close(self) -> bool:
        """True once nothing unsaved would be lost without the user's consent."""
        if not self._document.modified:
            return True
        box = QMessageBox(self._window)
        box.setIcon(QMessageBox.Icon.Question)
        box.setWindowTitle(tr("Unsaved changes"))
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(tr("Save the changes to “{name}”?").format(name=self._document.title))
        box.setStandardButtons(Button.Save | Button.Discard | Button.Cancel)
        box.setDefaultButton(Button.Save)
        answer = box.exec()
        box.deleteLater()
        return self.save() if answer == Button.Save else answer == Button.Discard

    def _save(self, path: Path | None) -> bool:
        if error := self._document.error:
            if page := self._workspace.page_editing(error.field):
                self._workspace.page_requested.emit(page)
            message = tr("The project was not saved. Correct this first: {message}")
            self._workspace.noticed.emit(Notice("error", message.format(message=error)))
            return False
        path = path or self._choose_target()
        if path is None:
            return False
        try:
            self._document.save(path)
        except DesignerError as failure:
            self._workspace.noticed.emit(Notice("error", str(failure)))
            return False
        return True

    def _choose_target(self) -> Path | None:
        proposed = self._document.path or self.folder / "project.toml"
        name, _ = QFileDialog.getSaveFileName(
            self._window, tr("Save the project"), str(proposed), _file_kinds()
        )
        if not name:
            return None
        # The dialog has asked about overwriting only the name as it was typed.
        completed = Path(f"{name}.toml")
        return Path(name) if name.lower().endswith(".toml") or completed.exists() else completed


def _file_kinds() -> str:
    return tr("Projects (*.toml);;All files (*)")
