"""The last few set searches, so that an edit which does not touch the set costs no search."""

from collections import deque
from collections.abc import Sequence

from designer.progress import Monitor
from designer.rig.bench import Bench
from designer.rig.choice import ChosenSet, choose_set
from designer.rig.nozzles import RigNozzle
from designer.rig.requirements import FlowPoint

_RECENT: deque[tuple[object, ChosenSet]] = deque(maxlen=8)


def recent_or_new_set(
    points: Sequence[FlowPoint],
    bench: Bench,
    owned: Sequence[RigNozzle],
    monitor: Monitor,
    effort: float,
) -> ChosenSet:
    """As `choose_set`. A cancelled search is not kept, since a full one may do better."""
    # A steady room moves no flow, so the search does not depend on its conditions.
    room = None if bench.room.steady else bench.room
    limits = bench.limits, bench.max_nozzle_total, bench.reference_meter
    inputs = tuple(points), limits, room, tuple(nozzle.flows for nozzle in owned), effort
    for earlier, chosen in tuple(_RECENT):
        if earlier == inputs:
            return chosen
    chosen = choose_set(points, bench, owned, monitor, effort)
    if not monitor.cancelled():
        _RECENT.append((inputs, chosen))
    return chosen
