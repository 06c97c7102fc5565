import typer

from designer.cli.discovery import register_group


def register(app: typer.Typer) -> None:
    register_group(app, __name__, "Turn calibration readings into results with uncertainties.")
