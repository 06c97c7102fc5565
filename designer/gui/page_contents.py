"""A page as it was built: its forms, the inputs that are its own, and its tabs and switches."""

from typing import Any

from PySide6.QtWidgets import QRadioButton, QTabWidget, QWidget

from designer.gui.inputs import Inputs, lies_under
from designer.gui.widgets.choice_field import ChoiceField
from designer.gui.widgets.field import Field
from designer.gui.widgets.focus import in_reading_order, order_tab_stops


class PageContents:
    """Found by looking through the view, so a page need do nothing for undo or autosave."""

    def __init__(self, view: QWidget, document: Inputs) -> None:
        self.view = view
        self.widgets = list(in_reading_order(view))
        order_tab_stops(self.widgets)
        # Known by a property, since importing Form would load numpy before the first paint.
        self._forms: list[Any] = [each for each in self.widgets if each.property("form")]
        self._tabs = [each for each in self.widgets if isinstance(each, QTabWidget)]
        self._switches = [each for each in self.widgets if isinstance(each, QRadioButton)]
        bound = {field for form in self._forms for field in form.fields.values()}
        self._choices = [
            each.editor
            for each in self.widgets
            if isinstance(each, ChoiceField) and each not in bound
        ]
        self.inputs: dict[str, Inputs] = {}
        for form in self._forms:
            if form.inputs is not document and form.inputs not in self.inputs.values():
                first = next(iter(form.fields), "")
                alike = sum(name.startswith(f"{first}#") for name in self.inputs)
                self.inputs[f"{first}#{alike}"] = form.inputs
                form.inputs.forget_history()
        self._initial = {name: inputs.values() for name, inputs in self.inputs.items()}

    @property
    def edited(self) -> bool:
        return bool(self._edited_values())

    def holds_loose_readings(self, of_project: bool) -> bool:
        """Among the inputs that end with the project, or else among the others."""
        asked = (each for each in self.inputs.values() if each.ends_with_project == of_project)
        return any(inputs.holds_loose_readings for inputs in asked)

    def state(self) -> dict[str, Any]:
        origins = {name: each.origin() for name, each in self.inputs.items() if each.origin()}
        return {"inputs": self._edited_values(), "origins": origins, **self.arrangement()}

    def restore(self, state: dict[str, Any]) -> None:
        for name, inputs in self.inputs.items():
            origin = state.get("origins", {}).get(name, {})
            if name in state["inputs"]:
                inputs.recover(state["inputs"][name], origin)
        self.arrange(state)

    def take_over(self, earlier: dict[str, Inputs]) -> None:
        for name, inputs in earlier.items():
            self.inputs[name].take_over(inputs)

    def arrangement(self) -> dict[str, Any]:
        return {
            "tabs": [tabs.currentIndex() for tabs in self._tabs],
            "switches": [switch.isChecked() for switch in self._switches],
            "choices": [choice.currentIndex() for choice in self._choices],
        }

    def arrange(self, state: dict[str, Any]) -> None:
        for tabs, index in zip(self._tabs, state["tabs"], strict=False):
            tabs.setCurrentIndex(index)
        for switch, on in zip(self._switches, state["switches"], strict=False):
            if on and not switch.isChecked():
                switch.click()
        for choice, index in zip(self._choices, state.get("choices", ()), strict=False):
            if index != choice.currentIndex():
                choice.setCurrentIndex(index)
                choice.activated.emit(index)

    def field(self, inputs: Inputs, keys: tuple[str, ...]) -> Field | None:
        """The field in use that shows one of the keys most closely."""
        fields = [
            (own, field)
            for form in self._forms
            if form.inputs is inputs
            for own, field in form.fields.items()
            if not field.isHidden() and any(lies_under(key, own) for key in keys)
        ]
        return max(fields, key=lambda each: each[0].count("."))[1] if fields else None

    def _edited_values(self) -> dict[str, Any]:
        now = {name: inputs.values() for name, inputs in self.inputs.items()}
        return {name: values for name, values in now.items() if values != self._initial[name]}
