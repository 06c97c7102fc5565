"""The one gate that text for users passes through, so that it can be translated."""

from collections.abc import Callable

_translator: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a literal sentence. Fill its `{fields}` afterwards, with `format`."""
    return _translator(text)


def use_translator(translator: Callable[[str], str]) -> None:
    global _translator
    _translator = translator
