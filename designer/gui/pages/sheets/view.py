"""The design's sheets, before they are exported."""

from PySide6.QtWidgets import QWidget

from designer.gui.preview.sheet_preview import SheetPreview
from designer.gui.preview.tasks import design_files
from designer.gui.widgets.design_pane import DesignPane
from designer.gui.widgets.layouts import fill
from designer.gui.workspace import Workspace


class View(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.preview = SheetPreview(workspace.runner, workspace.design, design_files)
        # The preview follows the design by itself; the pane explains a design that is missing.
        self.pane = DesignPane(workspace, self.preview, lambda _design: None)
        fill(self, self.pane)
