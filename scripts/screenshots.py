"""Regenerate the manual's pictures from the real window.

xvfb-run -a -s "-screen 0 1366x768x24" python -m scripts.screenshots [FOLDER]
"""

import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from PySide6.QtCore import QEventLoop, QTimer

from designer.folders import RESOURCES
from designer.gui.app import application
from designer.gui.jobs.runner import JobRunner
from designer.gui.window import MainWindow

IMAGES = Path(__file__).parent.parent / "docs" / "images"
SIZE = (1366, 728)


def pause(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


class Camera:
    def __init__(self, folder: Path) -> None:
        self.folder, self.window = folder, MainWindow(JobRunner())
        self.window.resize(*SIZE)
        self.window.show()

    def open(self, example: str) -> None:
        self.window.workspace.document.open(RESOURCES / "examples" / f"{example}.toml", True)

    def visit(self, page: str) -> Any:
        self.window.navigation.choose(page)
        self.settle()
        return self.window.view

    def settle(self) -> None:
        pause(300)
        while self.window.workspace.runner.jobs:
            pause(50)
        pause(300)

    def take(self, name: str, page: str) -> None:
        self.visit(page)
        self.window.grab().save(str(self.folder / f"{name}.png"))


def take_all(camera: Camera) -> None:
    camera.take("start", "start")
    camera.open("household_bench")
    camera.take("requirements", "requirements")
    camera.visit("nozzles").nozzles.selectRow(5)
    camera.take("window", "nozzles")
    camera.open("hybrid_bench")
    camera.take("rig-limits", "rig_limits")
    camera.take("valve-table", "valves")
    camera.take("cross-flow", "crossflow")
    camera.visit("sizing").inputs.edit({"flow": "4"})
    camera.take("size-or-rate", "sizing")
    camera.take("cross-flow-check", "crossflow_check")


def main() -> None:
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else IMAGES
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        # The pictures must not show this user's own meters or settings.
        os.environ["NOZZLE_DESIGNER_HOME"] = home
        application()
        camera = Camera(folder)
        try:
            take_all(camera)
        finally:
            camera.window.workspace.runner.shut_down()


if __name__ == "__main__":
    main()
