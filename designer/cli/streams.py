"""Output that keeps its meaning in a legacy code page, as Windows uses for files and pipes."""

import codecs
import io
import re
import sys
import unicodedata

_HANDLER = "designer.spell"
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—", "-"),
        **dict.fromkeys("×·⋅", "*"),
        **dict.fromkeys("“”«»", '"'),
        **{"±": "+/-", "≤": "<=", "≥": ">=", "≈": "~", "→": "->", "√": "sqrt ", "∞": "inf"},
        **{"μ": "u", "Ø": "D", "∂": "d", "′": "'", "’": "'"},
    }
)


def spell_missing_characters() -> None:
    codecs.register_error(_HANDLER, _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def _spell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    # Marked before it is flattened, or 10⁷ would read 107.
    text = re.sub("[⁺⁻⁰¹²³⁴-⁹ⁿ]+", r"^\g<0>", error.object[error.start : error.end])
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    text = re.sub("[Α-Ωα-ω]", _greek_name, text)
    return text.encode("ascii", "replace").decode(), error.end


def _greek_name(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0], "?").split()[-1]
    return name.title() if letter[0].isupper() else name.lower()
