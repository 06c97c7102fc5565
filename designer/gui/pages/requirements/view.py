"""Meters or flows, the conditions and the shape, with the design beside them."""

from typing import Any

from PySide6.QtWidgets import QRadioButton, QWidget

from designer.errors import InputError
from designer.gui.notice import Notice
from designer.gui.pages.requirements.meter_field import MeterField
from designer.gui.widgets.choice_field import ChoiceField
from designer.gui.widgets.conditions import add_conditions
from designer.gui.widgets.design_pane import DesignPane
from designer.gui.widgets.design_summary import DesignSummary
from designer.gui.widgets.form import Form
from designer.gui.widgets.layouts import fill, form_beside, row
from designer.gui.widgets.text_field import TextField
from designer.gui.workspace import Workspace
from designer.language import tr
from designer.project.catalogue import Catalogue, load_catalogue
from designer.quantities import ANGLE, FLOW, NUMBER

METERS = "requirements.meters"
FLOWS = "requirements.flows_m3_h"


class View(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._document = workspace.document
        # A project has meters or flows. The other kind waits here in case the user comes back.
        self._set_aside: dict[str, Any] = {}
        self.by_meters = QRadioButton(tr("Verify meters"))
        self.by_meters.setChecked(True)
        self.by_flows = QRadioButton(tr("One nozzle for each flow"))
        self.form = Form(workspace.document, workspace.design)
        self._add_task(_catalogue(workspace))
        add_conditions(self.form)
        self._add_shape()
        self.summary = DesignSummary()
        self.pane = DesignPane(workspace, self.summary, self.summary.display, self.form)
        fill(self, form_beside(self.form, self.pane))

        self.by_meters.clicked.connect(lambda: self._switch(METERS, FLOWS))
        self.by_flows.clicked.connect(lambda: self._switch(FLOWS, METERS))
        self._document.changed.connect(self._follow)
        self._document.opened.connect(self._set_aside.clear)
        self._follow()

    def _add_task(self, catalogue: Catalogue) -> None:
        form, meters = self.form, self.by_meters.isChecked
        form.section(tr("Task"))
        form.add("name", TextField(tr("Project name"), tr("Printed on the sheets.")))
        form.add_widget(row(self.by_meters, self.by_flows, None))
        form.add(METERS, MeterField(catalogue), meters)
        plans = {name: name for name in catalogue.plans}
        tip = tr("The flows at which each meter is tested, and their windows.")
        form.add("requirements.plan", ChoiceField(tr("Test plan"), plans, tip), meters)
        tip = tr("Actual volume flows at the inlet, with semicolons between them.")
        flows = TextField(FLOW.heading(tr("Flows")), tip, tr("For example: 0.016; 0.5; 4"))
        form.add(FLOWS, flows, self.by_flows.isChecked)

    def _add_shape(self) -> None:
        self.form.section(tr("Toroidal nozzle"))
        self.form.quantity(
            "nozzle.diffuser_half_angle_deg",
            tr("Diffuser half-angle θ"),
            ANGLE,
            tr("The angle between the diffuser's wall and the axis."),
        )
        self.form.quantity(
            "nozzle.diffuser_length_ratio",
            tr("Diffuser length, in throats"),
            NUMBER,
            tr("The diffuser's length as a multiple of the throat diameter."),
        )

    def _switch(self, wanted: str, other: str) -> None:
        if leaving := self._document.value(other):
            self._set_aside[other] = leaving
        if not self._document.value(wanted):
            self._document.edit({other: None, wanted: self._set_aside.pop(wanted, None)})
        self.form.refresh()

    def _follow(self) -> None:
        if self._document.value(FLOWS):
            self.by_flows.setChecked(True)
        elif self._document.value(METERS):
            self.by_meters.setChecked(True)
        self.form.refresh()


def _catalogue(workspace: Workspace) -> Catalogue:
    """A broken file of the user's own meters still leaves flows to work with."""
    try:
        return load_catalogue()
    except InputError as error:
        workspace.noticed.emit(Notice("error", str(error)))
        return Catalogue({}, {})
