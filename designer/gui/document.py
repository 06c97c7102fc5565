"""The open project. The project package loads on first use, after the window has appeared."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Signal

from designer.errors import InputError
from designer.gui.inputs import Inputs
from designer.language import tr

if TYPE_CHECKING:
    from designer.project.model import Project


class Document(Inputs):
    """Holds either a valid `project` or the `error` that says why the inputs are not one."""

    opened = Signal()
    saved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.project: Project | None = None
        self.error: InputError | None = None
        self.path: Path | None = None
        self._stored: Project | None = None
        self._template = ""

    @property
    def is_open(self) -> bool:
        return self._stored is not None

    @property
    def modified(self) -> bool:
        return self.project != self._stored

    @property
    def title(self) -> str:
        name = " ".join(str(self.value("name") or "").split())
        return name or (self.path.name if self.path else tr("Untitled project"))

    def default(self, key: str) -> Any:
        from designer.project.model import Project

        found: Any = Project.from_dict({"requirements": {}})
        for part in key.split("."):
            found = getattr(found, part, None)
        return found

    def new(self) -> None:
        from designer.project.model import Project

        self._begin(Project.from_dict({"requirements": {}}), None, "")

    def open(self, path: Path, as_copy: bool = False) -> None:
        """A copy has no path, so that saving cannot overwrite the original."""
        from designer.project.model import parse_project
        from designer.project.toml_file import read_text

        text = read_text(path)
        self._begin(parse_project(text, str(path)), None if as_copy else path, text)

    def save(self, path: Path) -> None:
        """Raises `error` while an input is invalid: saving the rest would drop what was typed."""
        from designer.project.model import save_project

        if self.project is None:
            raise self.error or InputError(tr("No project is open."))
        save_project(self.project, path, self._template)
        self.path, self._stored = path, self.project
        self.saved.emit()

    def _begin(self, project: "Project", path: Path | None, template: str) -> None:
        self.path, self._stored, self._template = path, project, template
        self._replace(project.model_dump(exclude_none=True))
        self.opened.emit()

    def _replace(self, values: dict[str, Any]) -> None:
        from designer.project.model import Project

        try:
            self.project, self.error = Project.from_dict(values), None
        except InputError as error:
            self.project, self.error = None, error
        super()._replace(values)
