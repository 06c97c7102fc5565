"""New, Open and Save for the budget, with their questions."""

from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from designer.errors import DesignerError
from designer.folders import RESOURCES
from designer.gui.notice import Notice
from designer.gui.pages.budget.draft import Draft
from designer.gui.save_name import with_suffix
from designer.gui.workspace import Workspace
from designer.language import tr

Button = QMessageBox.StandardButton


class BudgetFiles(QObject):
    """As an event filter of the window, it asks before the window closes on unsaved work."""

    def __init__(self, page: QWidget, workspace: Workspace, draft: Draft) -> None:
        super().__init__(page)
        self._page, self._workspace, self._draft = page, workspace, draft

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.Close or self.may_close():
            return False
        event.ignore()
        return True

    def new(self) -> None:
        if self.may_close():
            self._draft.new()

    def open_example(self) -> None:
        self._open(RESOURCES / "examples" / "volume_conversion.toml", as_copy=True)

    def choose_and_open(self) -> None:
        title = tr("Open a budget")
        name, _ = QFileDialog.getOpenFileName(self._page, title, str(self._folder), _file_kinds())
        if name:
            self._open(Path(name))

    def save(self, ask_where: bool = False) -> bool:
        self._finish_typing()
        try:
            self._draft.to_file()
            path = self._choose_target() if ask_where else self._draft.path or self._choose_target()
            if path is None:
                return False
            self._draft.save(path)
        except DesignerError as error:
            message = tr("The budget was not saved. {message}").format(message=error)
            self._workspace.noticed.emit(Notice("error", message))
            return False
        self._workspace.noticed.emit(None)
        return True

    def may_close(self) -> bool:
        self._finish_typing()
        if not self._draft.modified:
            return True
        self._workspace.page_requested.emit("budget")
        question = tr("Save the changes to the budget “{name}”?").format(name=self._draft.title)
        buttons = Button.Save | Button.Discard | Button.Cancel
        icon = QMessageBox.Icon.Question
        box = QMessageBox(icon, tr("Unsaved changes"), question, buttons, self._page)
        box.setTextFormat(Qt.TextFormat.PlainText)
        answer = box.exec()
        box.deleteLater()
        return self.save() if answer == Button.Save else answer == Button.Discard

    @property
    def _folder(self) -> Path:
        return self._draft.path.parent if self._draft.path else self._workspace.files.folder

    def _finish_typing(self) -> None:
        """A cell's editor hands its text over when it loses the focus."""
        if focused := self._page.focusWidget():
            focused.clearFocus()
            self._page.setFocus()

    def _open(self, path: Path, as_copy: bool = False) -> None:
        if not self.may_close():
            return
        try:
            self._draft.open(path, as_copy)
        except DesignerError as error:
            self._workspace.noticed.emit(Notice("error", str(error)))
        else:
            self._workspace.noticed.emit(None)

    def _choose_target(self) -> Path | None:
        proposed = str(self._draft.path or self._folder / "budget.toml")
        title = tr("Save the budget")
        name, _ = QFileDialog.getSaveFileName(self._page, title, proposed, _file_kinds())
        return with_suffix(name, ".toml")


def _file_kinds() -> str:
    return tr("Budgets (*.toml);;All files (*)")
