"""Flow windows, and the limits on the nozzle sets that must hit them."""

from dataclasses import dataclass

from designer.units import M3_H


@dataclass(frozen=True)
class Window:
    """The flows, in m³/s, that a test point accepts. `label` names the point in messages."""

    low: float
    high: float
    label: str = ""

    def margin(self, flow: float) -> float:
        """The largest m for which flow·(1 ± m) stays inside; negative when the flow is outside."""
        return min(1 - self.low / flow, self.high / flow - 1)

    @property
    def middle(self) -> float:
        """The flow with the largest margin."""
        return (self.low + self.high) / 2


@dataclass(frozen=True)
class SetLimits:
    """`margin` is a fraction; the flows bound each new nozzle, in m³/s."""

    margin: float = 0.01
    max_open: int = 6
    min_nozzle_flow: float = 0.016 * M3_H
    max_nozzle_flow: float = 10 * M3_H
