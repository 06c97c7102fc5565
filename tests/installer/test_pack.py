import re
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from installer.common import HERE, BuildError
from installer.launchers import write_console_launcher
from installer.pack import removing, require_distinct_on_windows
from installer.payload.path_entry import with_entry, without_entry

FOLDER = r"C:\Мої програми\Nozzle Designer\bin"


def test_the_uninstaller_names_each_file_and_empties_children_first():
    assert removing(["a/b/$c.py", "d.exe"]).splitlines() == [
        r'Delete "$INSTDIR\a\b\$$c.py"',
        r'Delete "$INSTDIR\a\b\__pycache__\*.pyc"',
        r'Delete "$INSTDIR\a\b\__pycache__\*.nbi"',
        r'Delete "$INSTDIR\a\b\__pycache__\*.nbc"',
        r'RMDir "$INSTDIR\a\b\__pycache__"',
        r'Delete "$INSTDIR\d.exe"',
        r'RMDir "$INSTDIR\a\b"',
        r'RMDir "$INSTDIR\a"',
    ]


def test_no_script_removes_a_folder_with_its_contents():
    scripts = "".join(path.read_text(encoding="utf-8") for path in (HERE / "nsis").iterdir())
    assert "RMDir" in scripts
    assert not re.search(r"(?i)RMDir\s+/r\b|Delete\s.*\*", scripts)


def test_names_that_differ_only_in_case_are_refused():
    with pytest.raises(BuildError, match=r"a/License, a/LICENSE$"):
        require_distinct_on_windows(["a/License", "a/LICENSE", "b/LICENSE"])


def test_the_console_launcher_finds_python_from_its_own_place(tmp_path):
    write_console_launcher(tmp_path)
    launcher = tmp_path / "bin" / "nozzle-designer.exe"
    assert rb"#!<launcher_dir>\..\runtime\python.exe" in launcher.read_bytes()
    with zipfile.ZipFile(launcher) as script:
        assert b"designer.__main__" in script.read("__main__.py")


@given(st.text(alphabet='ab;%\\" ї', max_size=3000))
def test_path_gains_one_entry_and_comes_back_unchanged(path):
    added = with_entry(path, FOLDER)
    assert added.startswith(path)
    assert added.split(";").count(FOLDER) == 1
    assert with_entry(added, FOLDER) == added
    assert without_entry(added, FOLDER) == path


def test_path_entries_are_compared_as_windows_does():
    path = f'C:\\a;"{FOLDER.upper()}\\";{FOLDER}2'
    assert with_entry(path, FOLDER) == path
    assert without_entry(path, FOLDER) == f"C:\\a;{FOLDER}2"
    with pytest.raises(ValueError, match="semicolon"):
        with_entry(path, "C:\\a;b")
