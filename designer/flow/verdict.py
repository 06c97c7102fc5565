"""What to tell the user about a run: why it failed, or how far to trust it."""

from collections.abc import Sequence
from enum import Enum, auto

from designer.flow.case import Case
from designer.flow.grid_study import GridStudy
from designer.flow.settings import DEFAULT_CELLS, INVISCID, K_EPSILON, LAMINAR, SimulationSettings
from designer.gas.isentropic import pressure_ratio
from designer.language import tr
from designer.quantities import RATIO, SHARE

_TRANSITION_REYNOLDS = 1e6
_LARGE_UNCERTAINTY = 0.003
# Under this the measured nozzles part from the simulation.
UNPROVEN_REYNOLDS = 4_000


class Outcome(Enum):
    CONVERGED = auto()
    STALLED = auto()
    DIVERGED = auto()


def failure_text(
    case: Case, settings: SimulationSettings, outcomes: Sequence[Outcome]
) -> str | None:
    """None if every mesh has converged; the uncertainty needs all three."""
    if Outcome.DIVERGED in outcomes:
        message = tr("The simulation diverged, so it gives no discharge coefficient. {advice}")
    elif Outcome.STALLED in outcomes:
        message = tr(
            "The simulation did not converge, so it gives no discharge coefficient. {advice}"
        )
    else:
        return None
    return message.format(advice=_advice(case, settings))


def _advice(case: Case, settings: SimulationSettings) -> str:
    if settings.back_pressure_ratio is not None:
        return tr(
            "A shock or a separated jet in the diffuser often has no steady state. Lower the "
            "back-pressure ratio, or leave it automatic: C of a choked nozzle hardly depends on it."
        )
    if settings.cells < DEFAULT_CELLS:
        return tr("The meshes may be too coarse for this flow. Use more cells.")
    if case.flow_model == LAMINAR:
        return tr(
            "The flow may separate and be unsteady. Try the k-ε model, another number of cells, "
            "or a shape with gentler angles."
        )
    return tr("Try the laminar model, another number of cells, or a shape with gentler angles.")


def small_nozzle_caution() -> str:
    return tr(
        "Below Re 4,000, measured toroidal nozzles passed up to 4 % less than this simulation of "
        "a perfect bore gives. Calibrate the nozzle before you rely on its C."
    )


def flow_warnings(
    case: Case, reynolds: float, study: GridStudy, max_mach: float
) -> tuple[str, ...]:
    turbulent = reynolds > _TRANSITION_REYNOLDS
    critical = float(pressure_ratio(1.0, case.gamma))
    doubts = {
        small_nozzle_caution(): case.flow_model != INVISCID and reynolds < UNPROVEN_REYNOLDS,
        tr(
            "Inviscid flow has no boundary layer, so this C is not that of the real nozzle."
        ): case.flow_model == INVISCID,
        tr(
            "Above Re 1,000,000 the boundary layer is probably turbulent, and a laminar C is too "
            "high. Compare the k-ε model."
        ): case.flow_model == LAMINAR and turbulent,
        tr(
            "Below Re 1,000,000 the boundary layer of a smooth nozzle is laminar. Prefer the "
            "laminar model."
        ): case.flow_model == K_EPSILON and not turbulent,
        tr("The nozzle is not choked at this back pressure, so C depends on it."): max_mach < 1,
        tr(
            "Above a back-pressure ratio of {ratio}, C depends on the pressure that the diffuser "
            "recovers, which a steady simulation predicts poorly. Measure the limit instead."
        ).format(ratio=RATIO.text(critical)): case.back_pressure_ratio > critical,
        tr("The grid uncertainty is {share}. Use more cells to lower it.").format(
            share=SHARE.text(study.uncertainty)
        ): study.uncertainty > _LARGE_UNCERTAINTY,
    }
    return tuple(message for message, applies in doubts.items() if applies)
