"""The limits on the set and the optional reference meter, with the design beside them."""

from PySide6.QtWidgets import QWidget

from designer.gui.widgets.design_pane import DesignPane
from designer.gui.widgets.design_summary import DesignSummary
from designer.gui.widgets.form import Form
from designer.gui.widgets.layouts import fill, form_beside
from designer.gui.widgets.switch_field import SwitchField
from designer.gui.workspace import Workspace
from designer.language import tr
from designer.quantities import FLOW, NUMBER, PRESSURE, SHARE

METER = "rig.reference_meter"


class View(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.form = Form(workspace.document, workspace.design)
        _add_set_limits(self.form)
        _add_pump(self.form)
        _add_reference_meter(self.form)
        self.summary = DesignSummary()
        self.pane = DesignPane(workspace, self.summary, self.summary.display, self.form)
        fill(self, form_beside(self.form, self.pane))


def _add_set_limits(form: Form) -> None:
    form.section(tr("Nozzle set, when verifying meters"))
    tip = tr("How far the flow may drift either way and stay in its window")
    form.quantity("rig.margin_percent", tr("Least margin"), SHARE, tip)
    tip = tr("The most nozzles that may be open at one test point.")
    form.quantity("rig.max_open", tr("Most nozzles open at once"), NUMBER, tip)
    tip = tr("The flow of the smallest nozzle that can be made.")
    form.quantity("rig.min_nozzle_flow_m3_h", tr("Smallest nozzle"), FLOW, tip)
    tip = tr("The flow of the largest nozzle that the rig can hold.")
    form.quantity("rig.max_nozzle_flow_m3_h", tr("Largest nozzle"), FLOW, tip)


def _add_pump(form: Form) -> None:
    form.section(tr("Vacuum pump"))
    tip = tr("The most that the pump can draw through all open nozzles together.")
    form.quantity("rig.max_nozzle_total_m3_h", tr("Total nozzle flow"), FLOW, tip, tr("no limit"))
    tip = tr("How far below the ambient pressure the pump holds the nozzles' outlet.")
    form.quantity("rig.nozzle_vacuum_kpa", tr("Pump's vacuum"), PRESSURE, tip, tr("automatic"))


def _add_reference_meter(form: Form) -> None:
    def fitted() -> bool:
        return form.inputs.value(METER) is not None

    form.section(tr("Reference meter"))
    tip = tr("A meter with its own blower takes the flows that the nozzles cannot reach.")
    form.add(METER, SwitchField(tr("In parallel with the nozzles"), {}, tip))
    for key, name, quantity, tip in (
        ("min_flow_m3_h", tr("Smallest flow"), FLOW, tr("The bottom of the meter's range.")),
        ("max_flow_m3_h", tr("Largest flow"), FLOW, tr("The top of the meter's range.")),
        ("loss_kpa", tr("Pressure loss"), PRESSURE, tr("The meter's loss at its largest flow.")),
        (
            "blower_vacuum_kpa",
            tr("Blower's vacuum"),
            PRESSURE,
            tr("How far below the ambient pressure the blower holds the meter's outlet."),
        ),
    ):
        form.quantity(f"{METER}.{key}", name, quantity, tip, tr("required"), fitted)
