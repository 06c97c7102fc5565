"""Fitting a table into its width: headings fold first, then text. A number is never cut short."""

import re
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QTableWidget

# In widths of a digit. Narrower text would be harder to read than to scroll.
_NARROWEST_TEXT = 12
# Pixels beside a cell's text. Qt's own row heights forget the style sheet's share of them.
_PADDING = 28
_WRAPPED = Qt.TextFlag.TextWordWrap


def fit_columns(table: QTableWidget, headings: Sequence[str], foldable: Sequence[int]) -> bool:
    """`foldable` are the columns of text. Returns whether the table now fits."""
    room, rows = table.viewport().width(), range(table.rowCount())
    cells = [table.sizeHintForColumn(place) for place in range(len(headings))]
    widths = _put_headings(table, headings, cells)
    if sum(widths) > room:
        pairs = zip(headings, cells, widths, strict=True)
        folded = [in_two_lines(text) if width > cell else text for text, cell, width in pairs]
        widths = _put_headings(table, folded, cells)
    narrowest = _NARROWEST_TEXT * table.fontMetrics().horizontalAdvance("0")
    header, folded_places = table.horizontalHeader(), []
    for place in sorted(foldable, key=lambda place: -widths[place]):
        if (excess := sum(widths) - room) <= 0:
            break
        longest_word = max((_size(table, row, place, 0)[0] for row in rows), default=0)
        heading = table.horizontalHeaderItem(place)
        if heading and header.sectionSizeHint(place) > max(widths[place] - excess, narrowest):
            heading.setText(in_two_lines(headings[place]))
        least = max(narrowest, longest_word, header.sectionSizeHint(place))
        if least < widths[place]:
            widths[place] = max(least, widths[place] - excess)
            folded_places.append(place)
    spare = room - sum(widths)
    for place, width in enumerate(widths):
        table.setColumnWidth(place, width + (max(spare, 0) + place) // len(widths))
    _fit_rows(table, folded_places)
    return spare >= 0


def in_two_lines(heading: str) -> str:
    """Broken at the space or underscore that makes it narrowest, and for choice before its unit."""
    cuts = [gap.end() for gap in re.finditer("[ _]", heading)]
    if not cuts:
        return heading
    before_unit = heading.rfind(", ") + 2
    cut = min(cuts, key=lambda cut: (max(cut - 1, len(heading) - cut), cut != before_unit))
    return f"{heading[:cut].rstrip()}\n{heading[cut:]}"


def _put_headings(table: QTableWidget, headings: Sequence[str], cells: Sequence[int]) -> list[int]:
    for place, heading in enumerate(headings):
        if item := table.horizontalHeaderItem(place):
            item.setText(heading)
    header = table.horizontalHeader()
    return [max(cell, header.sectionSizeHint(place)) for place, cell in enumerate(cells)]


def _fit_rows(table: QTableWidget, folded: Sequence[int]) -> None:
    if folded or table.wordWrap():
        table.setWordWrap(bool(folded))
        usual = table.verticalHeader().defaultSectionSize()
        spacing = usual - table.fontMetrics().height()
        for row in range(table.rowCount()):
            heights = (_size(table, row, place, table.columnWidth(place))[1] for place in folded)
            table.setRowHeight(row, max(usual, spacing + max(heights, default=0)))


def _size(table: QTableWidget, row: int, place: int, width: int) -> tuple[int, int]:
    """The width of the cell and the height of its text, folded to fit `width` if it can be."""
    if (item := table.item(row, place)) is None:
        return 0, 0
    metrics = QFontMetrics(item.data(Qt.ItemDataRole.FontRole) or table.font())
    beside = _PADDING if item.icon().isNull() else 2 * _PADDING
    text = metrics.boundingRect(0, 0, max(width - beside, 1), 0, _WRAPPED, item.text())
    return text.width() + beside, text.height()
