"""Where the shipped resources and the user's own settings are."""

import os
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).parent
# A wheel holds the resources inside the package; a checkout holds them beside it.
RESOURCES = (
    _PACKAGE / "resources" if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent / "resources"
)


def settings_folder() -> Path:
    """NOZZLE_DESIGNER_HOME overrides the system's usual place."""
    home = os.environ.get("NOZZLE_DESIGNER_HOME")
    return Path(home) if home else platformdirs.user_config_path("nozzle-designer", appauthor=False)
