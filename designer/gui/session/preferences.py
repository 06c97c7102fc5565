"""The user's choices. One more entry in `PREFERENCES` is stored, applied and put in the menu."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal

from designer.gui.session.store import settings_store
from designer.gui.theme import choose_theme
from designer.language import tr


@dataclass(frozen=True)
class Preference:
    """The first of `choices` is the default. `apply` runs before any widget is built or rebuilt."""

    key: str
    title: Callable[[], str]
    choices: Callable[[], Mapping[str, str]]
    apply: Callable[[str], None]


PREFERENCES = (
    Preference(
        "theme",
        lambda: tr("&Theme"),
        lambda: {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")},
        choose_theme,
    ),
)


class Preferences(QObject):
    """The window rebuilds itself on `changed`, and keeps every input."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._store = settings_store("preferences")
        stored = self._store.read()
        self._values: dict[str, str] = {}
        for preference in PREFERENCES:
            choices, value = list(preference.choices()), stored.get(preference.key)
            self._values[preference.key] = str(value) if value in choices else choices[0]
        self._apply()

    def __getitem__(self, key: str) -> str:
        return self._values[key]

    def choose(self, key: str, value: str) -> None:
        if value != self._values[key]:
            self._values[key] = value
            self._store.remember(key, value)
            self.reapply()

    def reapply(self) -> None:
        self._apply()
        self.changed.emit()

    def _apply(self) -> None:
        for preference in PREFERENCES:
            preference.apply(self._values[preference.key])
