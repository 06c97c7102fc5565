"""Checks of Qt and of the window, which is opened offscreen."""

import sys
from pathlib import Path

from PySide6.QtCore import QEventLoop, QLibraryInfo, QPluginLoader, QTranslator
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QTextBrowser

from designer.gui.app import application
from designer.gui.jobs.runner import JobRunner
from designer.gui.manual import pages
from designer.gui.window import MainWindow
from designer.self_test.expect import CYRILLIC, EXAMPLE, require


def qt_parts(folder: Path) -> str:
    app = application()
    icon = app.windowIcon().pixmap(32)
    require(not icon.isNull(), "Qt cannot draw an SVG icon")
    picture = str(folder / "icon.png")
    require(icon.save(picture) and not QImage(picture).isNull(), "Qt cannot save and load a PNG")

    translations = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    require(QTranslator().load("qtbase_uk", translations), "Qt's Ukrainian texts are missing")

    browser = QTextBrowser()
    browser.setMarkdown(f"# {CYRILLIC}")
    require(browser.toPlainText() == CYRILLIC, "Qt cannot show Markdown")
    require((pages.FOLDER / pages.CONTENTS).is_file(), "the manual is missing")
    require("<h1" in pages.html(pages.CONTENTS), "the manual cannot be shown")

    if sys.platform == "win32":
        # An offscreen window would open even without the plug-in that the real one needs.
        screen = QPluginLoader("platforms/qwindows")
        require(screen.load(), screen.errorString())
    return f"Qt {QLibraryInfo.version().toString()}"


def window(_folder: Path) -> str:
    app = application()
    runner = JobRunner()
    # Qt would only print an exception raised in a slot.
    faults: list[BaseException] = []
    sys.excepthook = lambda _kind, error, _trace: faults.append(error)
    try:
        main = MainWindow(runner)
        main.show()
        workspace = main.workspace
        workspace.files.open(EXAMPLE, as_copy=True)
        while workspace.design.busy and not faults:
            app.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        design, error = workspace.design.current, workspace.design.error
        for page in workspace.pages:
            workspace.page_requested.emit(page)
            app.processEvents()
            require(not main.grab().isNull(), f"the page {page} cannot be drawn")
    finally:
        sys.excepthook = sys.__excepthook__
        runner.shut_down()
    if faults:
        raise faults[0]
    nozzles = len(design.nozzles) if design else 0
    require(nozzles, f"the worker gave no design: {error}")
    return f"{len(workspace.pages)} pages; a worker designed {nozzles} nozzles"
