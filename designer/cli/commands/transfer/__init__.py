import typer

from designer.cli.discovery import register_group


def register(app: typer.Typer) -> None:
    summary = "Carry a calibration beyond the reference's range. Every U has k = 2."
    register_group(app, __name__, summary)
