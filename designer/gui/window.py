"""The main window. It only wires the parts together."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QWidget

from designer.gui.jobs.runner import JobRunner
from designer.gui.menus import Menus
from designer.gui.notice import Notice
from designer.gui.pages import build_view
from designer.gui.widgets.banner import Banner
from designer.gui.widgets.job_status import JobStatus
from designer.gui.widgets.layouts import column, row
from designer.gui.widgets.navigation import Navigation
from designer.gui.widgets.page_header import PageHeader
from designer.gui.widgets.text import label
from designer.gui.workspace import Workspace
from designer.language import tr

PRODUCT = "Nozzle Designer"
_SIZE = QSize(1340, 700)


class MainWindow(QMainWindow):
    def __init__(self, runner: JobRunner) -> None:
        super().__init__()
        self.workspace = workspace = Workspace(self, runner)
        self.menus = Menus(self, workspace)
        self.navigation = Navigation(workspace.pages)
        self.header = PageHeader(workspace.exporter.choose_and_export)
        self.notice = Banner(closable=True)
        self.job_status = JobStatus(runner)
        self._stack = QStackedWidget()
        self._views: dict[str, QWidget] = {}

        content = column(self.header, self.notice, self._stack, grow=self._stack)
        content.setContentsMargins(16, 10, 16, 10)
        self.setCentralWidget(row(self.navigation, content, grow=content, spacing=0))
        self._location = label(role="muted", wrap=False)
        self._location.setMinimumWidth(1)
        self.statusBar().addWidget(self._location, 1)
        self.statusBar().addPermanentWidget(self.job_status)
        self.resize(_SIZE.boundedTo(self.screen().availableSize()))

        self.navigation.chosen.connect(self._show)
        workspace.page_requested.connect(self.navigation.choose)
        workspace.noticed.connect(self.notice.announce)
        workspace.exporter.changed.connect(self._refresh)
        workspace.document.changed.connect(self._edited)
        workspace.document.saved.connect(self._saved)
        self.navigation.choose(next(iter(workspace.pages)))
        self._refresh()

    @property
    def view(self) -> QWidget | None:
        """The page on show."""
        return self._stack.currentWidget()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.workspace.exporter.running:
            message = tr("Files are being written. Wait for the export to end, or cancel it.")
            self.notice.announce(Notice("warning", message))
            event.ignore()
        else:
            event.setAccepted(self.workspace.files.may_close())

    def _show(self, name: str) -> None:
        page = self.workspace.pages[name]
        if page.uses_project and not self.workspace.document.is_open:
            self.workspace.document.new()
        if name not in self._views:
            self._views[name] = build_view(name, self.workspace)
            self._stack.addWidget(self._views[name])
        self.header.show_page(page)
        self._stack.setCurrentWidget(self._views[name])

    def _edited(self) -> None:
        self.notice.announce(None)
        self._refresh()

    def _saved(self) -> None:
        self._edited()
        message = tr("Saved to {path}").format(path=self.workspace.document.path)
        self.statusBar().showMessage(message, 8000)

    def _refresh(self) -> None:
        document = self.workspace.document
        # Qt takes [*] as the place of its own mark, and prints it when it is doubled.
        name = document.title.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name} [*]– {PRODUCT}" if document.is_open else PRODUCT)
        self.setWindowModified(document.modified)
        unsaved = tr("This project has no file yet.") if document.is_open else ""
        self._location.setText(str(document.path or unsaved))
        self.header.allow_export(self.workspace.exporter.ready)
        self.menus.refresh()
