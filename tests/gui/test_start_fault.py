BROKEN = """
from designer.gui import app

app.MainWindow = lambda runner: 1 / 0
app.QMessageBox.exec = lambda box: print(box.text())
app.run()
"""


def test_a_fault_before_the_window_opens_is_shown(python, settings_home):
    done = python("-c", BROKEN)
    assert done.status == 1
    assert "ZeroDivisionError" in done.out
    assert str(settings_home / "logs") in done.out
