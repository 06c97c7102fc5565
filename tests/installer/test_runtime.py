import hashlib
import io
import zipfile

import pytest

from installer import runtime, steps
from installer.__main__ import main
from installer.common import BuildError
from installer.wheels import require_locked


@pytest.fixture
def lookalike(binary):
    """Every name is right, and there is no interpreter."""
    names = "python3.dll python313.dll python313.zip LICENSE.txt select.pyd unicodedata.pyd "
    names += "_ctypes.pyd _decimal.pyd _multiprocessing.pyd _socket.pyd pyexpat.pyd"
    program = binary({"python313.dll": ["Py_Main"]})
    return dict.fromkeys(names.split(), binary()) | {"python.exe": program, "pythonw.exe": program}


def test_a_stand_in_is_refused_and_nothing_is_built(tree, lookalike, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(steps, "find_makensis", lambda: "makensis")
    folders = ["--work", str(tmp_path / "work"), "--out", str(tmp_path / "out")]
    assert main(["--runtime", str(tree(lookalike)), *folders]) == 1
    assert "python313.dll holds no interpreter. Give --runtime" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_what_is_no_runtime_is_named(tree, tmp_path):
    with zipfile.ZipFile(tmp_path / "old.zip", "w") as archive:
        archive.writestr("python311.dll", "")
    with pytest.raises(BuildError, match=r"it lacks .*python313\.dll"):
        runtime.lay_out(tmp_path / "old.zip", tmp_path / "a")
    for source in (tmp_path / "absent.zip", tree({"setup.exe": "MZ"}) / "setup.exe"):
        with pytest.raises(BuildError, match="cannot be unpacked"):
            runtime.lay_out(source, tmp_path / "b")


def test_a_download_is_kept_only_with_the_right_checksum(tmp_path, monkeypatch):
    served = [b"tampered", b"genuine"]
    monkeypatch.setattr(runtime, "SHA256", hashlib.sha256(b"genuine").hexdigest())
    monkeypatch.setattr("urllib.request.urlopen", lambda *_, **__: io.BytesIO(served.pop(0)))
    with pytest.raises(BuildError, match="wrong SHA-256"):
        runtime.download(tmp_path)
    assert list(tmp_path.iterdir()) == []
    (tmp_path / runtime.ARCHIVE).write_bytes(b"damaged in the cache")
    for _ in range(2):
        assert runtime.download(tmp_path).read_bytes() == b"genuine"


def test_without_a_network_the_build_asks_for_a_runtime(tmp_path, monkeypatch):
    def unreachable(*_, **__):
        raise OSError("no route")

    monkeypatch.setattr("urllib.request.urlopen", unreachable)
    with pytest.raises(BuildError, match=r"no route\. Give --runtime"):
        runtime.download(tmp_path)


def test_every_version_must_be_pinned():
    lock = "numpy==2.5 ; python_full_version >= '3.12'\nrich==15.0\n"
    with pytest.raises(BuildError, match=r"does not pin rich==15\.1, new==1\."):
        require_locked(["numpy==2.5", "rich==15.1", "new==1"], lock)
