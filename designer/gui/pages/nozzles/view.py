"""The list of nozzles, and the selected one in detail."""

from PySide6.QtWidgets import QTabWidget, QWidget

from designer.export.plots.section import draw_section
from designer.export.results.design import nozzle_table
from designer.export.results.geometry import dimension_table
from designer.export.results.sizing import sizing_table, trace_table
from designer.gui.widgets.banner import Banner
from designer.gui.widgets.design_pane import DesignPane
from designer.gui.widgets.layouts import column, fill, row
from designer.gui.widgets.plot_view import PlotView
from designer.gui.widgets.table_view import TableView
from designer.gui.workspace import Workspace
from designer.language import tr
from designer.project.result import Design, DesignedNozzle

# The longest table of details, with its heading and tabs.
_TABLE_LINES = 14
_DETAILS_WIDTH = 480


class View(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._designed: tuple[DesignedNozzle, ...] = ()
        self.nozzles, self.warnings = TableView(), Banner()
        self.dimensions, self.flow, self.trace = TableView(), TableView(), TableView()
        self.section = PlotView(tr("Section of the selected nozzle"))
        details = QTabWidget(documentMode=True)
        details.addTab(self.dimensions, tr("Dimensions"))
        details.addTab(self.flow, tr("Flow"))
        details.addTab(self.trace, tr("Iteration trace"))
        tables = row(column(self.nozzles, self.warnings), details)
        details.setFixedWidth(_DETAILS_WIDTH)
        tables.setFixedHeight(_TABLE_LINES * self.nozzles.verticalHeader().defaultSectionSize())
        content = column(tables, self.section, grow=self.section)
        self.pane = DesignPane(workspace, content, self._display)
        fill(self, self.pane)
        self.nozzles.row_chosen.connect(self._display_nozzle)

    def _display(self, design: Design) -> None:
        chosen = min(max(self.nozzles.currentRow(), 0), len(design.nozzles) - 1)
        self._designed = design.nozzles
        self.nozzles.show_table(nozzle_table(design))
        self.nozzles.selectRow(chosen)
        self._display_nozzle(chosen)

    def _display_nozzle(self, index: int) -> None:
        found = 0 <= index < len(self._designed)
        for part in (self.dimensions, self.flow, self.trace, self.section):
            part.setEnabled(found)
        if not found:
            return
        nozzle = self._designed[index]
        self.dimensions.show_table(dimension_table(nozzle))
        self.flow.show_table(sizing_table(nozzle.sizing))
        self.trace.show_table(trace_table(nozzle.sizing))
        self.warnings.announce_all("warning", nozzle.sizing.warnings)
        self.section.plot(lambda figure: draw_section(figure, nozzle))
