import pytest
from PySide6.QtCore import QLocale


@pytest.fixture(params=["en_US", "uk_UA"])
def _any_locale(request):
    before = QLocale()
    QLocale.setDefault(QLocale(request.param))
    yield
    QLocale.setDefault(before)


@pytest.mark.usefixtures("_any_locale")
@pytest.mark.parametrize("flow", ["0.016", "0,016", "16 L/h"])
def test_sizing_reads_either_decimal_mark_and_units(user, flow):
    page = user.visit("sizing")
    user.type("flow", flow)
    user.wait(page.result)
    assert page.answer.text() == "0.1788 mm"
    assert float(user.read(page.trace)[-1][3]) == pytest.approx(0.17884, abs=1e-5)
    assert not user.document.is_open


def test_rating_and_its_errors(user):
    page = user.visit("sizing")
    user.click(page.from_throat)
    user.type("throat", "2,694342")
    user.wait(page.result)
    assert page.answer.text() == "4 m³/h"
    for key, text, words in (
        ("throat", "0,01", "too small"),
        ("conditions.humidity_percent", "120", "to 100 %"),
    ):
        user.type(key, text)
        user.wait(page.result)
        assert words in user.field(key).message.text()
        assert not page.answer.isEnabled()


def test_the_cross_flow_check_turns_at_the_least_vacuum(user):
    page = user.visit("crossflow_check")
    for vacuum, kind, forward in (("0,16", "good", "yes"), ("0,15", "error", "NO")):
        user.type("meter_vacuum", vacuum)
        user.wait(page.result)
        shown = dict(user.read(page.table))
        assert shown["Blower vacuum at which the flow reverses"] == "0.15625 kPa"
        assert shown["Forward flow in the reference meter"] == forward
        assert page.verdict.notice.kind == kind
    user.type("test_meter_flow", "0")
    assert "above zero" in user.field("test_meter_flow").message.text()
