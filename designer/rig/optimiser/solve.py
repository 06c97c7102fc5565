"""The whole solve: fewest nozzles, then the largest worst margin, then fewest sizes."""

from collections.abc import Sequence
from dataclasses import dataclass

from designer.language import tr
from designer.progress import SILENT, Monitor
from designer.rig.optimiser.beam import beam_search
from designer.rig.optimiser.bound import least_count
from designer.rig.optimiser.budget import Budget, Job
from designer.rig.optimiser.checks import check_input, check_reachable
from designer.rig.optimiser.design import Design
from designer.rig.optimiser.problem import Problem
from designer.rig.optimiser.search import find_flows
from designer.rig.windows import SetLimits, Window

_WORK_PER_EFFORT = 12e6
_DEFAULT_LIMITS = SetLimits()


@dataclass(frozen=True)
class NozzleSet:
    """The nozzles to make, in m³/s and rising, and what is proved about them.

    `subsets` holds, for each window as given, indices into `(*owned, *new_flows)`. No set has
    fewer than `lower_bound` new nozzles. `margin_proven` says that no set of this size has a
    worst margin larger by more than 1e-6.
    """

    new_flows: tuple[float, ...]
    subsets: tuple[tuple[int, ...], ...]
    worst_margin: float
    lower_bound: int
    proven_minimal: bool
    margin_proven: bool


def smallest_set(
    windows: Sequence[Window],
    limits: SetLimits = _DEFAULT_LIMITS,
    owned: Sequence[float] = (),
    monitor: Monitor = SILENT,
    effort: float = 1.0,
) -> NozzleSet:
    """The fewest new nozzles that, with the `owned` flows, meet every window.

    `effort` scales the work allowed; `math.inf` goes on until all is proved. Out of work, or
    cancelled, it returns the best set so far. Raises NoSetError when a window cannot be met.
    """
    check_input(windows, limits, owned, effort)
    if not windows:
        return NozzleSet((), (), float("inf"), 0, True, True)
    problem = Problem.of(windows, limits, owned)
    check_reachable(windows, problem)
    job = Job(monitor, effort * _WORK_PER_EFFORT)
    budget = Budget(job, job.allowance)
    job.announce(tr("Looking for a first set of nozzles"))
    design = Design.from_flows(problem, beam_search(problem, 8, budget.part(0.1)))
    bound = least_count(problem)
    while bound < len(design.flows):
        answer = find_flows(problem, (1,) * bound, budget)
        if answer.flows is not None:
            design = Design.from_flows(problem, answer.flows)
        if not answer.impossible:
            break
        bound += 1
    margin_proven = False

    # The problem holds the owned nozzles and the windows in an order of its own.
    index = sorted(range(len(owned)), key=owned.__getitem__)
    index += range(len(owned), len(owned) + len(design.flows))
    subsets = dict(zip(problem.windows, design.subsets, strict=True))
    return NozzleSet(
        design.flows,
        tuple(tuple(sorted(index[i] for i in subsets[Window(w.low, w.high)])) for w in windows),
        design.worst_margin,
        bound,
        bound == len(design.flows),
        margin_proven,
    )
