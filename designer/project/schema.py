"""What the tables of every TOML file share: typed numbers, and errors that name their key."""

import functools
from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from designer.errors import InputError
from designer.language import tr
from designer.names import suggestion
from designer.project.typed import read_number
from designer.quantities import FLOW, HUMIDITY, NUMBER, PRESSURE, TEMPERATURE, Quantity, number_text


def typed_in(quantity: Quantity) -> BeforeValidator:
    """Lets a number be written as text too, with a unit or a decimal comma."""
    return BeforeValidator(functools.partial(read_number, quantity=quantity))


Flow = Annotated[float, typed_in(FLOW)]
Pressure = Annotated[float, typed_in(PRESSURE)]
Temperature = Annotated[float, typed_in(TEMPERATURE)]
Percent = Annotated[float, typed_in(HUMIDITY)]
Number = Annotated[float, typed_in(NUMBER)]
Count = Annotated[int, typed_in(NUMBER)]


class Table(BaseModel):
    """A TOML table. Its numbers are in the unit that ends each key."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: object) -> object:
        if not isinstance(data, Mapping):
            return data
        folded: dict[str, object] = {}
        for key, value in data.items():
            if key.lower() not in cls.model_fields:
                unknown = tr("Unknown key “{name}”.").format(name=key[:100])
                raise InputError(f"{unknown} {suggestion(key, cls.model_fields)}", key[:100])
            if key.lower() in folded:
                raise InputError(tr("The key “{name}” is given twice.").format(name=key), key)
            folded[key.lower()] = value
        return folded


AnyTable = TypeVar("AnyTable", bound=Table)


def validate(schema: type[AnyTable], data: Mapping[str, Any]) -> AnyTable:
    """Raises InputError for the first fault, with its dotted key as the field."""
    try:
        return schema.model_validate(data)
    except ValidationError as error:
        raise _explain(error.errors()[0]) from None


def _explain(fault: ErrorDetails) -> InputError:
    keys = [part for part in fault["loc"] if isinstance(part, str)]
    context = fault.get("ctx", {})
    cause = context.get("error")
    if isinstance(cause, InputError):
        return InputError(str(cause), ".".join([*keys, cause.field] if cause.field else keys))
    expected_table = tr("A table is expected here, not “{value}”.")
    expected_list = tr("A list in square brackets is expected here, not “{value}”.")
    messages = {
        "missing": tr("This key is required."),
        "greater_than": tr("The value is {value}; it must be above {gt}."),
        "greater_than_equal": tr("The value is {value}; it must be at least {ge}."),
        "less_than": tr("The value is {value}; it must be below {lt}."),
        "less_than_equal": tr("The value is {value}; it must be at most {le}."),
        "int_from_float": tr("The value is {value}; it must be a whole number."),
        "literal_error": tr("The value is “{value}”; it must be {expected}."),
        "string_type": tr("Text in quotes is expected here, not {value}."),
        "string_too_long": tr("The text is longer than the limit of {max_length} characters."),
        "too_long": tr("The list is longer than the limit of {max_length} entries."),
        "too_short": tr("The list needs at least {min_length} entries."),
        "bool_parsing": tr("The value is “{value}”; it must be true or false."),
        "tuple_type": expected_list,
        "list_type": expected_list,
        "model_type": expected_table,
        "dict_type": expected_table,
    }
    template = messages.get(fault["type"], tr("“{value}” is not allowed here."))
    shown = {name: _shown(value) for name, value in {**context, "value": fault["input"]}.items()}
    return InputError(template.format_map(shown), ".".join(keys))


def _shown(value: object) -> str:
    return number_text(value, 9) if isinstance(value, float) else str(value)[:100]
