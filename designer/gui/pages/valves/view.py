"""The valve table, each point in its window, its pressures, and the binary set to compare."""

from PySide6.QtWidgets import QTabWidget, QWidget

from designer.export.plots.windows import draw_windows
from designer.export.results.rig import comparison_table, pressure_table, valve_table
from designer.gui.widgets.banner import Banner
from designer.gui.widgets.design_pane import DesignPane
from designer.gui.widgets.design_summary import show_verdict
from designer.gui.widgets.hint import Hint
from designer.gui.widgets.layouts import column, fill
from designer.gui.widgets.plot_view import PlotView
from designer.gui.widgets.table_view import TableView
from designer.gui.workspace import Workspace
from designer.language import tr
from designer.project.result import Design


class View(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.verdict, self.table = Banner(), TableView()
        self.windows = PlotView(tr("Each test point in its window"))
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.table, tr("Table"))
        self.tabs.addTab(self.windows, tr("Points in their windows"))
        self.pressures, self.comparison = TableView(), TableView()
        self.tabs.addTab(self.pressures, tr("Pressures and choking"))
        self.tabs.addTab(self.comparison, tr("Compared with a binary set"))
        self.no_rig = Hint(tr("A list of flows has no test points. Choose meters to get them."))
        body = column(self.tabs, self.no_rig)
        self.pane = DesignPane(workspace, column(self.verdict, body, grow=body), self._display)
        fill(self, self.pane)

    def _display(self, design: Design) -> None:
        show_verdict(self.verdict, design, self._workspace)
        self.tabs.setVisible(design.rig is not None)
        self.no_rig.setVisible(design.rig is None)
        if design.rig:
            self.table.show_table(valve_table(design))
            self.pressures.show_table(pressure_table(design))
            self.comparison.show_table(comparison_table(design))
            self.tabs.setTabVisible(self.tabs.indexOf(self.comparison), bool(design.rig.binary))
            self.windows.plot(lambda figure: draw_windows(figure, design))
