"""The tolerances on one tab, and the measured nozzles with their valve table on the other."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QTabWidget, QWidget

from designer.export.results import as_built, tolerances
from designer.export.results.rig import valve_table
from designer.gui.inputs import lies_under
from designer.gui.notice import Notice
from designer.gui.pages.as_built.entry_form import EntryForm
from designer.gui.widgets.banner import Banner
from designer.gui.widgets.design_pane import DesignPane
from designer.gui.widgets.form import Form
from designer.gui.widgets.layouts import GAP, column, fill, form_beside, scrolling
from designer.gui.widgets.table_view import TableView
from designer.gui.widgets.text import label
from designer.gui.workspace import Workspace
from designer.language import tr
from designer.project.as_built_warnings import as_built_warnings
from designer.project.result import Design
from designer.quantities import MICRONS, SHARE


class View(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.form = Form(workspace.document, workspace.design)
        self._add_fields()
        self.tolerances, self.cautions, self.notes = TableView(fitted=True), Banner(), label()
        content = scrolling(column(self.cautions, self.tolerances, self.notes, None))
        limits = DesignPane(workspace, content, self._show_tolerances, self.form)

        self.entry = EntryForm(workspace)
        self.verdict, self.warnings = Banner(), Banner()
        self.nozzles, self.valves = TableView(fitted=True), TableView(fitted=True)
        content = scrolling(column(self.verdict, self.warnings, self.nozzles, self.valves, None))
        built = DesignPane(workspace, content, self._show_built)

        self.tabs = QTabWidget(documentMode=True)
        for title, tab in (
            (tr("Tolerances"), form_beside(self.form, limits)),
            (tr("Measured nozzles"), form_beside(self.entry, built)),
        ):
            tab.setContentsMargins(0, GAP, 0, 0)
            self.tabs.addTab(tab, title)
        fill(self, self.tabs)
        self.nozzles.row_chosen.connect(self.entry.nozzle.setCurrentIndex)

    def showEvent(self, event: QShowEvent) -> None:
        """Opens on the measurements if there are any, unless an error on the other tab led here."""
        error = self._workspace.design.error
        if self._workspace.document.value("as_built"):
            self.tabs.setCurrentIndex(1)
        for index, key in enumerate(("tolerances", "as_built")):
            if error and lies_under(error.field, key):
                self.tabs.setCurrentIndex(index)

    def _add_fields(self) -> None:
        form = self.form
        form.section(tr("Your shop"))
        tip = tr("95 % of the throats that you cut lie this close to the size that you aim at.")
        form.quantity("tolerances.shop_accuracy_um", tr("Accuracy ±"), MICRONS, tip)
        form.section(tr("For meters"))
        tip = tr(
            "The margin that every point must still have once the nozzles are made. The rest of "
            "its window goes to their tolerances."
        )
        form.quantity("tolerances.kept_margin_percent", tr("Margin to keep"), SHARE, tip)
        form.section(tr("For a list of flows"))
        tip = tr("How far each nozzle's flow may be from the one asked for.")
        form.quantity("tolerances.flow_percent", tr("Flow tolerance ±"), SHARE, tip)

    def _show_tolerances(self, design: Design) -> None:
        self.tolerances.show_table(tolerances.tolerance_table(design))
        self.cautions.announce_all("warning", tolerances.tolerance_cautions(design))
        notes = tolerances.tolerance_notes(design)
        self.notes.setText("\n\n".join(notes) if design.nozzles else tr("No new nozzle is needed."))

    def _show_built(self, design: Design) -> None:
        failures, basis = as_built.as_built_failures(design), as_built.basis_lines(design)
        if failures:
            self.verdict.announce_all("error", [*basis, *failures])
        elif basis:
            met = [tr("Every test point lies in its window.")] * bool(design.rig)
            self.verdict.announce_all("good", [*basis, *met])
        else:
            hint = tr("Choose a nozzle, type its measured throat or flow, and press “Record”.")
            self.verdict.announce(Notice("info", hint))
        remarks = dict.fromkeys([*as_built.reasons(design), *as_built_warnings(design)])
        self.warnings.announce_all("warning", [each for each in remarks if each not in failures])
        self.nozzles.show_table(as_built.as_built_table(design))
        self.valves.show_table(valve_table(design))
        self.valves.setVisible(design.rig is not None)
