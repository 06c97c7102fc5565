import typer

from designer.cli.discovery import register_group


def register(app: typer.Typer) -> None:
    register_group(app, __name__, "Run a statistical check on a table of results.")
