"""A number with a unit. Qt's own number fields follow the locale and misread the other mark."""

from designer.errors import InputError
from designer.gui.widgets.text_field import TextField
from designer.language import tr
from designer.project.typed import read_number
from designer.quantities import Quantity


class QuantityField(TextField):
    """Takes either decimal mark, and any unit of the right kind after the number."""

    def __init__(self, name: str, quantity: Quantity, tip: str = "", empty: str = "") -> None:
        if quantity.unit:
            units = tr("In {unit}, unless you type another unit.").format(unit=quantity.unit)
            tip = f"{tip}\n{units}".strip()
        super().__init__(name, tip, empty, quantity.unit, wide=False)
        self.quantity = quantity

    def si(self, key: str) -> float:
        """Raises InputError, with `key` as its field."""
        if self._value is None:
            raise InputError(tr("Enter a number."), key)
        return self.quantity.to_si(read_number(self._value, self.quantity, key))

    def show_message(self, text: str) -> None:
        """Validation stops at the first fault, but every unreadable number is marked."""
        if not text and self._value is not None:
            try:
                read_number(self._value, self.quantity)
            except InputError as error:
                text = str(error)
        super().show_message(text)
