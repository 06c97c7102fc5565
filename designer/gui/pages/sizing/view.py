"""Flow to throat and throat to flow, with the iteration trace."""

from typing import Any

from PySide6.QtWidgets import QRadioButton, QWidget

from designer.errors import InputError
from designer.export.results.sizing import sizing_table, trace_table
from designer.gui.inputs import Inputs
from designer.gui.jobs.live import LiveResult
from designer.gui.pages.sizing.tasks import Answer, size_or_rate
from designer.gui.widgets.banner import Banner
from designer.gui.widgets.conditions import add_conditions
from designer.gui.widgets.form import Form
from designer.gui.widgets.layouts import card, column, fill, form_beside, row, scrolling
from designer.gui.widgets.result_pane import ResultPane
from designer.gui.widgets.table_view import TableView
from designer.gui.widgets.text import label
from designer.gui.workspace import Workspace
from designer.language import tr
from designer.project.conditions_table import ConditionsTable
from designer.project.model import Project
from designer.quantities import FLOW, LENGTH


class _Inputs(Inputs):
    def default(self, key: str) -> Any:
        return getattr(ConditionsTable(), key.removeprefix("conditions."), None)


class View(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.inputs = _Inputs({"conditions": ConditionsTable().model_dump(exclude_none=True)})
        self.result: LiveResult[Answer] = LiveResult(workspace.runner, tr("Calculating…"))
        self.from_flow = QRadioButton(tr("Flow to throat"))
        self.from_flow.setChecked(True)
        self.from_throat = QRadioButton(tr("Throat to flow"))
        self.form = self._form()
        self._asked, self.answer = label(role="muted"), label(role="figure")
        self.warnings = Banner()
        self.table, self.trace = TableView(fitted=True), TableView(fitted=True)
        content = column(
            card(self._asked, self.answer, spacing=0),
            self.warnings,
            self.table,
            label(tr("Iteration trace"), "heading"),
            self.trace,
            None,
        )
        hint = tr("Type a flow or a throat diameter. A unit may follow it, as in 16 L/h.")
        self.pane = ResultPane(self.result, scrolling(content), self._display, hint, self.form)
        fill(self, form_beside(self.form, self.pane))
        self.inputs.changed.connect(self._calculate)
        self.from_flow.toggled.connect(self._calculate)

    def _form(self) -> Form:
        form = Form(self.inputs, self.result)
        form.section(tr("Nozzle"))
        form.add_widget(row(self.from_flow, self.from_throat, None))
        tip = tr("Actual volume flow at the inlet")
        form.quantity("flow", tr("Flow q"), FLOW, tip, when=self.from_flow.isChecked)
        tip = tr("The least diameter of the bore.")
        form.quantity("throat", tr("Throat diameter d"), LENGTH, tip, when=self._rating)
        add_conditions(form)
        return form

    def _rating(self) -> bool:
        return not self.from_flow.isChecked()

    def _calculate(self) -> None:
        key = "throat" if self._rating() else "flow"
        if self.inputs.value(key) is None:
            self.result.clear()
            return
        try:
            given = self.form.si(key)
            tables = {"requirements": {}, "conditions": self.inputs.value("conditions")}
            conditions = Project.from_dict(tables).conditions
        except InputError as error:
            self.result.refuse(error)
        else:
            self.result.request(size_or_rate, given, key == "flow", conditions)

    def _display(self, answer: Answer) -> None:
        sizing = answer.sizing
        if answer.from_flow:
            name, quantity, value = tr("Throat diameter d"), LENGTH, sizing.throat_diameter
        else:
            name, quantity, value = tr("Actual flow at the inlet q"), FLOW, sizing.flow
        self._asked.setText(name)
        self.answer.setText(quantity.text(float(value)))
        self.warnings.announce_all("warning", sizing.warnings)
        self.table.show_table(sizing_table(sizing))
        self.trace.show_table(trace_table(sizing, quantity))
