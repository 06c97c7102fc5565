"""A finished design, in SI units: what is exported and displayed."""

from dataclasses import dataclass

from designer.gas.inlet import Conditions
from designer.language import tr
from designer.nozzle.body import Body
from designer.nozzle.discharge import DischargeModel
from designer.nozzle.profile import Profile
from designer.nozzle.shapes import Shape
from designer.nozzle.sizing import Sizing
from designer.project.model import Project
from designer.rig.bench import Bench
from designer.rig.binary import BinarySet
from designer.rig.nozzles import MeasuredNozzle, RigNozzle
from designer.rig.plenum import Plenum
from designer.rig.pump import Pump
from designer.rig.requirements import Meter, Plan
from designer.rig.setting import ValveSetting


@dataclass(frozen=True)
class DesignedNozzle:
    name: str
    sizing: Sizing
    shape: Shape
    body: Body

    @property
    def profile(self) -> Profile:
        return self.body.profile

    @property
    def flow(self) -> float:
        return float(self.sizing.flow)

    @property
    def throat_diameter(self) -> float:
        return float(self.sizing.throat_diameter)

    @property
    def reynolds(self) -> float:
        return float(self.sizing.reynolds)

    @property
    def discharge_coefficient(self) -> float:
        return float(self.sizing.discharge_coefficient)

    @property
    def max_back_pressure_ratio(self) -> float:
        return float(self.sizing.max_back_pressure_ratio)


@dataclass(frozen=True)
class RigDesign:
    """How the nozzles verify the meters. `meters` are those that follow the plan.

    `nozzles` holds the owned ones, in the order of `owned`, and then the new ones. No set has fewer
    new nozzles than `lower_bound`. With `margin_proven`, none as small has a larger margin.
    """

    meters: tuple[Meter, ...]
    plan: Plan
    bench: Bench
    owned: tuple[MeasuredNozzle, ...]
    nozzles: tuple[RigNozzle, ...]
    settings: tuple[ValveSetting, ...]
    pump: Pump | None
    plenum: Plenum | None
    binary: BinarySet | None
    proven_minimal: bool
    lower_bound: int
    margin_proven: bool

    @property
    def uses_reference_meter(self) -> bool:
        return any(setting.crossflow for setting in self.settings)


@dataclass(frozen=True)
class Design:
    """`nozzles` are those to make, by rising flow. `rig` is None for a plain list of flows."""

    project: Project
    conditions: Conditions
    model: DischargeModel
    nozzles: tuple[DesignedNozzle, ...]
    rig: RigDesign | None
    warnings: tuple[str, ...]

    @property
    def settings(self) -> tuple[ValveSetting, ...]:
        return self.rig.settings if self.rig else ()

    @property
    def plenum(self) -> Plenum | None:
        return self.rig.plenum if self.rig else None

    @property
    def failures(self) -> tuple[str, ...]:
        """Why the design must not be built; empty when every check has passed."""
        return tuple(
            tr("{subject}: {message}").format(subject=setting.point.label, message=failure)
            for setting in self.settings
            for failure in setting.failures
        )
