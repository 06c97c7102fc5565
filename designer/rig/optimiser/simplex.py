"""A dual simplex method for the tiny linear programs of the search.

Each asks for flows x and the largest slack t with `rows · (x, t) <= limits`. A general solver
spends longer on setting one up than this spends on solving it from its parent's basis.
"""

from dataclasses import dataclass

import numpy as np

from designer.rig.optimiser.arrays import ROUNDING, Floats, Indices
from designer.rig.optimiser.budget import Budget

# A slight wish for large flows breaks the ties on which the method could cycle.
_TIE_BREAK = 1e-10


@dataclass(frozen=True)
class Basis:
    """As many constraints as unknowns. Their corner is the optimum under them alone.

    `sources` holds the number that each had among the rows it came with, or -1.
    """

    rows: Floats
    limits: Floats
    inverse: Floats
    sources: Indices
    objective: Floats

    @staticmethod
    def at_ceilings(ceilings: Floats, slack: float) -> "Basis":
        """The start: every flow at its ceiling, and the slack at the most that is wanted."""
        scales = np.append(ceilings, 1)
        wishes = np.append(_TIE_BREAK * np.sqrt(np.arange(2, len(ceilings) + 2)), 1)
        limits = np.append(np.ones(len(ceilings)), slack)
        sources = np.full(len(scales), -1)
        return Basis(np.diag(1 / scales), limits, np.diag(scales), sources, wishes / scales)

    @property
    def corner(self) -> Floats:
        corner = self.inverse @ self.limits
        # One step of refinement removes the error that updating the inverse gathers.
        refined: Floats = corner + self.inverse @ (self.limits - self.rows @ corner)
        return refined

    @property
    def weights(self) -> Floats:
        """How much slack each constraint of the basis costs."""
        weights: Floats = np.maximum(self.inverse[-1], 0)
        return weights

    def optimised(self, rows: Floats, limits: Floats, budget: Budget) -> "Basis":
        """The basis under more constraints, each scaled to about 1.

        Numerical trouble or the budget may end it early: callers check the corner, or `refutes`.
        """
        basis = Basis(
            self.rows.copy(),
            self.limits.copy(),
            self.inverse.copy(),
            self.sources.copy(),
            self.objective,
        )
        inverse = basis.inverse
        for _ in range(50 + 10 * len(inverse)):
            budget.spend(25 + rows.size / 1000 + inverse.size / 200)
            excess = rows @ basis.corner - limits
            entering = excess.argmax()
            if excess[entering] <= ROUNDING / 10 or budget.exhausted:
                break
            shares = rows[entering] @ inverse
            usable = (shares > 1e-10).nonzero()[0]
            if not len(usable):
                break
            leaving = usable[((self.objective @ inverse)[usable] / shares[usable]).argmin()]
            column = inverse[:, leaving] / shares[leaving]
            inverse -= column[:, None] * shares
            inverse[:, leaving] = column
            basis.rows[leaving], basis.limits[leaving] = rows[entering], limits[entering]
            basis.sources[leaving] = entering
        return basis

    def refutes(self, floors: Floats, ceilings: Floats) -> bool:
        """Whether no flows in the box meet the constraints with zero slack.

        Any non-negative mix of true constraints is true. This adds one up afresh, so the answer
        does not rest on how accurately the weights were found.
        """
        weights, rows = self.weights, self.rows[:, :-1]
        mix = weights @ rows
        least = mix @ np.where(mix > 0, floors, ceilings)
        error = ROUNDING / 10 * (weights @ (np.abs(rows) @ ceilings + np.abs(self.limits)))
        return bool(least > weights @ self.limits + error)
