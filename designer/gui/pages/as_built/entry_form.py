"""What was measured on one nozzle, and the stored measurements that fit none."""

from typing import Any

from PySide6.QtWidgets import QWidget

from designer.errors import DesignerError
from designer.gui.inputs import Inputs, lies_under
from designer.gui.jobs.live import LiveResult
from designer.gui.measurements import adopt_measurements, record_in_project, report
from designer.gui.pages.as_built import tasks
from designer.gui.widgets.form import Form
from designer.gui.widgets.layouts import card, column, fill, row
from designer.gui.widgets.nozzle_chooser import NozzleChooser
from designer.gui.widgets.text import button, label
from designer.gui.widgets.text_field import TextField
from designer.gui.workspace import Workspace
from designer.language import tr
from designer.project.measurements import remove_measurement
from designer.quantities import FLOW, LENGTH, MICRONS, NUMBER, SHARE


class EntryForm(QWidget):
    """Typed values reach the project when they are recorded, and wait by nozzle until then."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._inputs = Inputs()
        self._refusal: LiveResult[None] = LiveResult(workspace.runner, "")
        self._stored: tuple[str, dict[str, Any]] = "", {}
        self._drafts: dict[str, dict[str, Any]] = {}
        self.nozzle = NozzleChooser(tr("Nozzle"), tr("The nozzle that was measured."))
        self.record = button(tr("Record"), self._record, "primary")
        self.remove = button(tr("Remove"), lambda: self._remove(self.nozzle.chosen))
        self.form = Form(self._inputs, self._refusal)
        _add_fields(self.form)
        self.unused = NozzleChooser(tr("Not in use"), tr("Measurements that fit no nozzle's name."))
        self.move_unused = button(tr("Move to the nozzle above"), self._move)
        self.remove_unused = button(tr("Remove"), lambda: self._remove(self.unused.chosen))
        actions = row(self.move_unused, self.remove_unused, None)
        self._unused_card = card(label(tr("Not in use"), "heading"), self.unused, actions)
        top = row(self.nozzle, self.record, self.remove, grow=self.nozzle, spacing=6)
        fill(self, column(top, self._unused_card, self.form))
        self.nozzle.currentIndexChanged.connect(self._load)
        self._inputs.changed.connect(self._refusal.clear)
        workspace.design.changed.connect(self._follow)
        workspace.document.opened.connect(self._start_afresh)
        self._follow()

    def _follow(self) -> None:
        result = self._workspace.design
        design, entries = result.last, self._workspace.document.value("as_built") or {}
        nozzles = design.nozzles if design else ()
        self.nozzle.offer({nozzle.name: nozzle.throat_diameter for nozzle in nozzles})
        unused = [name for name in entries if design and name in design.unused_measurements]
        if result.error:
            # An entry that stops the design can still be taken out.
            unused = [n for n in entries if lies_under(result.error.field, f"as_built.{n}")]
        self.unused.offer({n: LENGTH.to_si(entries[n]["design_throat_mm"]) for n in unused})
        self._unused_card.setVisible(bool(unused))
        for part in (self.record, self.move_unused):
            part.setEnabled(bool(nozzles and result.current))
        self._load()

    def _load(self) -> None:
        design, name = self._workspace.design.last, self.nozzle.chosen
        stored = {}
        if design and name in design.built:
            entry = design.project.as_built[name]
            stored = entry.model_dump(exclude_defaults=True, exclude={"design_throat_mm"})
        self.remove.setEnabled(bool(stored))
        if (name, stored) == self._stored:
            return
        shown, was = self._stored
        if shown != name and self._inputs.values() != was:
            self._drafts[shown] = self._inputs.values()
        self._stored = name, stored
        self._show(self._drafts.pop(name, stored))

    def _show(self, values: dict[str, Any]) -> None:
        self._inputs.edit({key: values.get(key) for key in self.form.fields})
        self._refusal.clear()

    def _start_afresh(self) -> None:
        self._drafts.clear()
        self._show(self._stored[1])

    def _record(self) -> None:
        values = {key: self._inputs.value(key) for key in self.form.fields}
        self._submit(tasks.record, self.nozzle.chosen, values)

    def _move(self) -> None:
        self._submit(tasks.move, self.unused.chosen, self.nozzle.chosen)

    def _submit(self, task: Any, *arguments: Any) -> None:
        record_in_project(self._workspace, task, *arguments, failed=self._refuse)

    def _refuse(self, error: DesignerError) -> None:
        if self.form.field_for(error):
            self._refusal.refuse(error)
        else:
            report(self._workspace, error)

    def _remove(self, name: str) -> None:
        document = self._workspace.document
        if document.error:
            report(self._workspace, document.error)
        elif document.project and name in document.project.as_built:
            adopt_measurements(self._workspace, remove_measurement(document.project, name))


def _add_fields(form: Form) -> None:
    form.section(tr("Measured throat"))
    tip = tr("The mean of three chords.")
    form.quantity("throat_mm", tr("Throat diameter d"), LENGTH, tip)
    tip = tr("The expanded uncertainty of the diameter, with k = 2.")
    form.quantity("throat_uncertainty_um", tr("Uncertainty ±"), MICRONS, tip)
    form.section(tr("Calibration, which outranks the throat"))
    tip = tr("The flow of dry air at 20 °C and 100 kPa.")
    form.quantity("q100_m3_h", tr("Flow q₁₀₀"), FLOW, tip)
    tip = tr("The share by which the flow grows for each Pa. If empty, the model gives it.")
    form.quantity("kp_per_pa", tr("Pressure coefficient kₚ, 1/Pa"), NUMBER, tip)
    tip = tr("The expanded uncertainty of q₁₀₀.")
    form.quantity("expanded_uncertainty_percent", tr("Uncertainty U"), SHARE, tip)
    form.quantity("coverage_factor", tr("Coverage factor k"), NUMBER, tr("That of U."), "2")
    tip = tr("The standard that the nozzle was calibrated against.")
    form.add("reference", TextField(tr("Reference standard"), tip))
    form.section(tr("Back pressure"))
    tip = tr("The largest ratio of outlet to inlet pressure at which it stayed choked.")
    form.quantity("max_back_pressure_ratio", tr("Measured max. p₂/p₀"), NUMBER, tip)
