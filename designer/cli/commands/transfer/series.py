from typing import Annotated

import typer

from designer.calibration.transfers.series import transfer_in_reverse_series, transfer_in_series
from designer.calibration.transfers.series_inputs import Series
from designer.cli import options
from designer.cli.transfers import option, run_transfer


def register(app: typer.Typer) -> None:
    app.command("series")(command)


def command(
    context: typer.Context,
    known: Annotated[str, option(Series, "known", "Flow of the known nozzle, dry at 20 °C.")],
    known_uncertainty: Annotated[str, option(Series, "known_uncertainty", "Its U.")],
    upstream_pressure: Annotated[
        str, option(Series, "upstream_pressure", "At the upstream nozzle's inlet.")
    ],
    middle_pressure: Annotated[
        str, option(Series, "middle_pressure", "At the downstream nozzle's inlet.")
    ],
    upstream_temperature: Annotated[
        str | None, option(Series, "upstream_temperature", "At the upstream nozzle's inlet.")
    ] = None,
    middle_temperature: Annotated[
        str | None, option(Series, "middle_temperature", "At the downstream nozzle's inlet.")
    ] = None,
    pressure_uncertainty: Annotated[
        str | None, option(Series, "pressure_uncertainty", "U of each pressure.")
    ] = None,
    pressure_correlation: Annotated[
        str | None, option(Series, "pressure_correlation", "Correlation of their errors.")
    ] = None,
    temperature_uncertainty: Annotated[
        str | None, option(Series, "temperature_uncertainty", "U of each temperature.")
    ] = None,
    outlet_pressure: Annotated[
        str | None, option(Series, "outlet_pressure", "After the downstream nozzle.")
    ] = None,
    spacing: Annotated[
        str | None, option(Series, "spacing", "Distance between the nozzles.")
    ] = None,
    pipe: Annotated[str | None, option(Series, "pipe", "Bore of the pipe between them.")] = None,
    upstream_max_ratio: Annotated[
        str | None,
        option(Series, "upstream_max_ratio", "Largest back-pressure ratio, if measured."),
    ] = None,
    downstream_max_ratio: Annotated[
        str | None,
        option(Series, "downstream_max_ratio", "Largest back-pressure ratio, if measured."),
    ] = None,
    use_pressure: Annotated[
        str | None,
        option(Series, "use_pressure", "Downstream nozzle's inlet pressure in use."),
    ] = None,
    reverse: Annotated[
        bool, typer.Option("--reverse", help="The known nozzle is the larger, downstream one.")
    ] = False,
    as_json: options.Json = False,
) -> None:
    """Calibrate a larger nozzle downstream of a known one, or a smaller one upstream."""
    run_transfer(
        context, Series, transfer_in_reverse_series if reverse else transfer_in_series, as_json
    )
