"""Improves a set too large for exact search: keep most of its nozzles, and solve for the rest."""

from dataclasses import replace

from designer.rig.optimiser.budget import Budget
from designer.rig.optimiser.design import Design
from designer.rig.optimiser.problem import Problem
from designer.rig.optimiser.search import find_flows
from designer.rig.optimiser.sums import SubsetSums

_CAPACITY = 20_000
_SPANS = (2, 4, 6, 8, 10)
_WORK_PER_SPAN = 20_000


def reworked(problem: Problem, design: Design, saving: int, budget: Budget) -> Design | None:
    """A design for `problem` in which a run of neighbouring sizes is `saving` nozzles shorter."""
    flows = design.flows
    for span in _SPANS:
        for start in range(len(flows) - span, -1, -1):
            if budget.exhausted:
                return None
            kept = flows[:start] + flows[start + span :]
            fixed = problem.owned.flows + kept
            rest = replace(problem, owned=SubsetSums.of(fixed, problem.limits.max_open, _CAPACITY))
            budget.spend(len(fixed) * (60 + len(rest.owned.totals) / 8))
            attempt = budget.part(1, at_most=span * _WORK_PER_SPAN)
            answer = find_flows(rest, (1,) * (span - saving), attempt)
            if answer.flows is not None:
                found = Design.from_flows(problem, kept + answer.flows, budget)
                if found.keeps(problem.limits.margin):
                    return found
    return None
