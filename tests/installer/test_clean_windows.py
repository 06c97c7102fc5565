import pytest

from installer import clean_windows
from installer.clean_windows import check_imports, gather_visual_cpp
from installer.common import BuildError, files_under

SITE = "Lib/site-packages"


def test_libraries_are_found_where_python_looks(tree, binary):
    needs = ["KERNEL32.dll", "api-ms-win-crt-math-l1-1-0.dll", "Python3.dll", "blas.dll", "b.dll"]
    files = {
        "python3.dll": binary(),
        f"{SITE}/numpy/core/a.pyd": binary(dict.fromkeys(needs, "f")),
        f"{SITE}/numpy/core/b.dll": binary(),
        f"{SITE}/numpy.libs/BLAS.dll": binary(),
    }
    assert check_imports(tree(files)) == 4


@pytest.mark.parametrize("table", ["imports", "delayed"])
@pytest.mark.parametrize("library", ["msvcp140.dll", "vcomp140.dll", "mfplat.dll", "other.dll"])
def test_a_library_out_of_reach_stops_the_build(tree, binary, table, library):
    files = {
        f"{SITE}/a/a.pyd": binary(**{table: {library: ["f"]}}),
        f"{SITE}/another_package/{library}": binary(),
    }
    with pytest.raises(BuildError, match=f"a/a.pyd needs {library}"):
        check_imports(tree(files))


def test_a_very_long_import_table_is_read_to_its_end(tree, binary):
    imports = {"kernel32.dll": [f"f{n}" for n in range(9000)], "last.dll": ["f"]}
    with pytest.raises(BuildError, match=r"needs last\.dll"):
        check_imports(tree({"a.pyd": binary(imports)}))


def test_other_processors_and_damaged_files_are_refused(tree, binary):
    with pytest.raises(BuildError, match="not built for 64-bit"):
        check_imports(tree({"a.dll": binary(machine=0xAA64)}))
    with pytest.raises(BuildError, match="no Windows program"):
        check_imports(tree({"a.dll": "text"}))


def test_an_old_visual_cpp_runtime_is_refused(tree, binary, monkeypatch):
    monkeypatch.setattr(clean_windows, "file_version", lambda _: (14, 29, 0, 0))
    files = {"msvcp140.dll": binary(), "a.pyd": binary({"msvcp140.dll": ["_Mtx_lock"]})}
    with pytest.raises(BuildError, match=r"(?s)_Mtx_lock.*too old.*version 14\.30"):
        check_imports(tree(files))


def test_only_the_newest_visual_cpp_runtime_stays(tree, monkeypatch):
    monkeypatch.setattr(clean_windows, "file_version", lambda path: int(path.read_text()))
    files = {"vcruntime140.dll": "42", "qt/VCRUNTIME140.dll": "44", "qt/msvcp140_1.dll": "44"}
    folder = tree({**files, "numpy.libs/msvcp140-a4c2.dll": "1"})
    gather_visual_cpp(folder)
    assert files_under(folder) == [
        "msvcp140_1.dll",
        "numpy.libs/msvcp140-a4c2.dll",
        "vcruntime140.dll",
    ]
    assert (folder / "vcruntime140.dll").read_text() == "44"
