"""The page's jobs."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from designer.progress import Monitor
from designer.project.statistics_tables import AnyCheck, Checked


def run_check(
    check: Callable[..., Checked[Any]], arguments: dict[str, Any], _monitor: Monitor
) -> Checked[Any]:
    return check(**arguments)


def save_plot(path: Path, check: AnyCheck, _monitor: Monitor) -> None:
    from designer.export.plots.picture import save_picture
    from designer.export.plots.statistics import draw_check

    save_picture(path, lambda figure: draw_check(figure, check))
