import os
import pkgutil
from pathlib import Path

import pytest

import designer
from designer.cli.commands import self_test
from designer.self_test.catalogue import CHECKS, Check
from designer.self_test.runner import run_check

FAULTS = """
import atexit, os, time
def fine(folder): return folder.parent.name
def wrong(folder): raise ImportError("DLL load failed: немає")
def crash(folder): os.abort()
def crash_at_exit(folder): atexit.register(os._exit, 3); return "done"
def vanish(folder): os._exit(0)
def hang(folder): time.sleep(60)
"""


@pytest.fixture
def faulty(tmp_path, monkeypatch):
    (tmp_path / "faults.py").write_text(FAULTS, encoding="utf-8")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    return lambda name: Check(name, name, f"faults:{name}")


def test_a_fault_fails_its_own_check_and_the_report_goes_on(cli, faulty, monkeypatch):
    names = ["crash", "wrong", "crash_at_exit", "vanish", "fine"]
    monkeypatch.setattr(self_test, "CHECKS", list(map(faulty, names)))
    outcome = cli("self-test", "--json")
    crash, wrong, at_exit, vanish, fine = outcome.json["checks"]
    assert (outcome.status, outcome.json["passed"], len(outcome.json["failures"])) == (1, False, 4)
    assert crash["finding"].startswith(("crashed with", "ended with status 3"))
    assert wrong["finding"] == "ImportError: DLL load failed: немає"
    assert "Traceback" in wrong["log"]
    assert (at_exit["passed"], vanish["passed"], fine["passed"]) == (False, False, True)
    assert fine["finding"].startswith("Ґанок і їжак")


def test_a_hang_is_a_failure(faulty):
    outcome = run_check(faulty("hang"), patience=0.3)
    assert (outcome.passed, outcome.finding) == (False, "gave no answer in 0.3 s")


def test_the_real_command_sizes_a_nozzle(cli):
    outcome = cli("self-test", "--only", "Sizing")
    assert outcome.status == 0
    assert "0.1788 mm" in outcome.out
    assert "1 passed, 0 failed" in outcome.out


def test_a_numpy_that_crashes_does_not_end_the_report(python, tmp_path):
    (tmp_path / "numpy.py").write_text("import os; os._exit(9)")
    search = os.pathsep.join([str(tmp_path), str(Path(designer.__file__).parents[1])])
    outcome = python("-m", "designer", "self-test", "--only", "set", PYTHONPATH=search)
    assert outcome.status == 1
    assert "FAILED: set: ended with status 9" in outcome.out


def test_an_unknown_check_is_bad_input(cli):
    outcome = cli("self-test", "--only", "windo")
    assert outcome.status == 2
    assert "--only" in outcome.err
    assert "window" in outcome.err


@pytest.mark.parametrize("name", ["set", "uncertainty", "export", "plot", "workbook"])
def test_checks_pass_in_this_process(name, tmp_path):
    (target,) = [check.target for check in CHECKS if check.name == name]
    assert pkgutil.resolve_name(target)(Path(tmp_path))


@pytest.mark.parametrize("name", ["qt", "window"])
def test_the_window_checks_pass(name):
    (outcome,) = [run_check(check) for check in CHECKS if check.name == name]
    assert outcome.passed, outcome.log
