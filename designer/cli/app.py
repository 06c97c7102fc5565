"""Finds the commands, runs one, and turns its errors into messages and exit statuses."""

import io
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from designer.cli import commands
from designer.cli.discovery import register_commands
from designer.cli.output import BAD_INPUT, CHECK_FAILED, INTERRUPTED, print_json
from designer.errors import CancelledError, DesignerError, NoSetError
from designer.version import __version__


def run(arguments: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A legacy Windows code page has no "³"; that must not end the run.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        _application(arguments[0])(list(arguments), prog_name="nozzle-designer")
    except SystemExit as finished:
        return int(finished.code or 0)
    except CancelledError:
        print("Cancelled.", file=sys.stderr)
        return INTERRUPTED
    except DesignerError as error:
        print(
            f"Error: {error.field}: {error}" if error.field else f"Error: {error}", file=sys.stderr
        )
        if not isinstance(error, NoSetError):
            return BAD_INPUT
        if "--json" in arguments:
            empty = {"nozzles": [], "points": [], "proven_minimal": False, "warnings": []}
            print_json({**empty, "failures": [str(error)]})
        return CHECK_FAILED
    return 0


def _application(first_argument: str) -> typer.Typer:
    app = typer.Typer(
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_main)
    register_commands(app, commands.__name__, first_argument)
    return app


def _show_version(asked: bool) -> None:
    if asked:
        print(f"Nozzle Designer {__version__}")
        raise typer.Exit


def _main(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Design critical nozzles and gas meter proving rigs.

    With no arguments, or a project file alone, the window opens. A bare number is in m³/h, kPa
    (absolute), °C, % or mm; a unit may follow it ("16 L/h"), and a decimal comma is fine.

    Exit status: 0 done; 1 a check failed or no set exists; 2 bad input.
    """
