import pytest

from designer.language import current_language

SIZE = "size", "--flow", "0.5"


@pytest.mark.parametrize(
    "arguments",
    [
        ("--language", "uk", *SIZE),
        (*SIZE, "--language", "uk"),
        ("size", "--language=UK", *SIZE[1:]),
    ],
)
def test_the_option_stands_anywhere_and_lasts_one_run(cli, arguments):
    assert "Коефіцієнт витоку" in cli(*arguments).out
    assert current_language() == "en"
    assert "Discharge coefficient" in cli(*SIZE).out


def test_the_option_outranks_the_variable(cli, monkeypatch):
    monkeypatch.setenv("NOZZLE_DESIGNER_LANGUAGE", "uk")
    assert "Коефіцієнт витоку" in cli(*SIZE).out
    assert "Discharge coefficient" in cli(*SIZE, "--language", "en").out


@pytest.mark.parametrize("code", [(), ("de",), ("../uk",)])
def test_an_unknown_language_is_bad_input(cli, code):
    done = cli(*SIZE, "--language", *code)
    assert done.status == 2
    assert "--language" in done.err
    assert "en, uk" in done.err


def test_json_changes_only_in_its_sentences(cli):
    warned = "size", "--flow", "1", "--shape", "conical", "--json"
    english, ukrainian = (cli(*warned, "--language", code).json for code in ("en", "uk"))
    for sentences in ("warnings", "back_pressure_caution"):
        assert english.pop(sentences) != ukrainian.pop(sentences)
    assert english == ukrainian


def test_ukrainian_needs_no_qt(python):
    script = (
        "import sys; from designer.cli.app import run;"
        "run(['size', '--flow', '0', '--language', 'uk']); print('PySide6' in sys.modules)"
    )
    done = python("-c", script)
    assert done.err.startswith("Помилка")
    assert done.out.strip() == "False"
