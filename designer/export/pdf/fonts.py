"""DejaVu, which comes with matplotlib and, unlike the standard PDF fonts, has Cyrillic."""

import threading
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

import matplotlib
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

REGULAR = "DejaVuSans"
BOLD = "DejaVuSans-Bold"
MISSING = "\ufffd"
# Every document shares the fonts, whose embedding is not thread-safe.
EMBEDDING = threading.Lock()


def _register(name: str) -> set[int]:
    font = TTFont(name, Path(matplotlib.get_data_path(), "fonts", "ttf", f"{name}.ttf"))
    pdfmetrics.registerFont(font)
    return set(font.face.charToGlyph)


_IN_BOTH_FONTS = _register(REGULAR) & _register(BOLD)


def printable(text: str) -> str:
    """`text` with a visible mark in place of each character that cannot be set."""
    return "".join(map(_printable_character, unicodedata.normalize("NFC", text)))


@lru_cache(4096)
def text_width(text: str, font: str, size: float) -> float:
    return float(pdfmetrics.stringWidth(text, font, size))


def shortened(text: str, font: str, size: float, width: float) -> str:
    """One printable line, cut with an ellipsis if it is wider than `width`."""
    line = " ".join(printable(text).split())
    if text_width(line, font, size) <= width:
        return line
    while line and text_width(line + "…", font, size) > width:
        line = line[:-1]
    return line + "…"


@cache
def _printable_character(character: str) -> str:
    if character in "\t\r\n":
        return "\n" if character == "\n" else " "
    # ReportLab would set right-to-left scripts backwards, and mislabels code points past 16 bits.
    backwards = unicodedata.bidirectional(character) in ("R", "AL")
    code = ord(character)
    return (
        character if code in _IN_BOTH_FONTS and 32 <= code <= 0xFFFF and not backwards else MISSING
    )
