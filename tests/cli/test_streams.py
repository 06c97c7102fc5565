import io
import sys

import pytest

from designer.cli.streams import spell_missing_characters


@pytest.mark.parametrize(
    ("code_page", "text", "expected"),
    [
        ("cp1251", "Допуск −0,9 / +1,1 µm; 4 м³/год", "Допуск -0,9 / +1,1 µm; 4 м^3/год"),
        ("cp1252", "p₂/p₀ ≤ 0.75 at 4 m³/h", "p2/p0 <= 0.75 at 4 m³/h"),
        ("cp1251", "3.2×10⁷ and 10⁻⁶", "3.2*10^7 and 10^-6"),
        ("cp866", "±8 µm, Δp, ρ, 17–23 °C", "+/-8 um, Deltap, rho, 17-23 °C"),
        ("cp1252", "Стенд", "?????"),
        ("utf-8", "−10⁷ \udcff", "−10⁷ ?"),
    ],
)
def test_signs_and_powers_survive_a_code_page(monkeypatch, code_page, text, expected):
    stream = io.TextIOWrapper(io.BytesIO(), code_page)
    monkeypatch.setattr(sys, "stdout", stream)
    spell_missing_characters()
    print(text, end="", flush=True)
    assert stream.buffer.getvalue().decode(code_page) == expected


def test_a_redirected_command_keeps_its_units(python):
    done = python("-m", "designer", "size", "--flow", "4", PYTHONIOENCODING="cp1251")
    assert "4 m^3/h" in done.out
    assert "?" not in done.out
