"""The design at a glance, to stand beside the inputs."""

from PySide6.QtWidgets import QWidget

from designer.export.results.design import nozzle_table
from designer.export.results.rig import crossflow_verdict, set_verdict, valve_table
from designer.gui.notice import Notice
from designer.gui.widgets.banner import Banner
from designer.gui.widgets.layouts import column, fill, scrolling
from designer.gui.widgets.table_view import TableView
from designer.language import tr
from designer.project.result import Design


class DesignSummary(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.verdict, self.warnings, self.nozzles = Banner(), Banner(), TableView(fitted=True)
        self.valves = TableView(fitted=True)
        fill(self, scrolling(column(self.verdict, self.warnings, self.nozzles, self.valves, None)))

    def display(self, design: Design) -> None:
        show_verdict(self.verdict, design)
        self.nozzles.show_table(nozzle_table(design))
        self.warnings.announce_all("warning", design.warnings)
        self.valves.show_table(valve_table(design))
        self.valves.setVisible(design.rig is not None)


def show_verdict(banner: Banner, design: Design) -> None:
    if design.failures:
        headline = tr("This design fails its checks and must not be built.")
        banner.announce_all("error", [headline, *design.failures])
        return
    lines = [set_verdict(design)]
    if design.rig:
        lines[0] += " " + tr("Every test point lies in its window.")
    if any(setting.crossflow for setting in design.settings):
        lines.append(crossflow_verdict(design))
    banner.announce(Notice("good", "\n".join(lines)))
