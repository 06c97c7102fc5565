"""The projects that were last opened or saved."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal

from designer.gui.session.store import settings_store

_MOST = 8


class RecentProjects(QObject):
    """The files are not looked for here: a network drive that is down would hold up the window."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._store = settings_store("recent")

    @property
    def paths(self) -> list[Path]:
        """Newest first."""
        names = self._store.read().get("projects")
        names = names if isinstance(names, list) else []
        return [Path(name) for name in names if isinstance(name, str) and "\0" not in name][:_MOST]

    def add(self, path: Path) -> None:
        self._keep(list(dict.fromkeys([path, *self.paths])))

    def remove(self, path: Path) -> None:
        self._keep([each for each in self.paths if each != path])

    def clear(self) -> None:
        self._keep([])

    def _keep(self, paths: list[Path]) -> None:
        self._store.remember("projects", [str(path) for path in paths[:_MOST]])
        self.changed.emit()
