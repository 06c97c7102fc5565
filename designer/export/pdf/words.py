"""Where a line of text may break."""

import re

# A unit is known by its form, in any language: a short word, or one that goes on after a slash.
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=[^\s\d]{1,4}(?:/|[.,;:)]*(?!\S)))")
_NO_BREAK = "\N{NO-BREAK SPACE}"


def with_units_attached(text: str) -> str:
    return _BEFORE_UNIT.sub(_NO_BREAK, text)


def words(text: str) -> list[str]:
    """The pieces that stay on one line.

    >>> words("within 0.2 % of 4 m³/h, during 3 minutes")
    ['within', '0.2 %', 'of', '4 m³/h,', 'during', '3', 'minutes']
    """
    pieces = with_units_attached(" ".join(text.split())).split(" ")
    return [piece.replace(_NO_BREAK, " ") for piece in pieces if piece]
