"""Finding, for each nozzle, the chain with the least uncertainty.

Every link is of the first degree in the flows, so the standard's common error is the same share
of every result and plays no part in the choice. No link makes the rest smaller in absolute terms.
Chains are therefore taken up in order of that rest, as in Dijkstra's method. But the errors that
series links share add up linearly, so the best chain to a nozzle need not begin the best chain
beyond it: a chain is dropped only when another to its nozzle is no worse in every part.
"""

import heapq
import itertools
import math
from collections import defaultdict
from collections.abc import Iterable

from designer.calibration.transfers.links import Chain, Links
from designer.errors import CancelledError
from designer.language import tr
from designer.progress import Monitor

_Parts = tuple[float, ...]


def best_chains(links: Links, monitor: Monitor) -> dict[str, Chain]:
    """By nozzle. One that no chain reaches is missing."""
    best: dict[str, Chain] = {}
    kept: dict[str, list[_Parts]] = defaultdict(list)
    waiting: list[tuple[float, int, _Parts, Chain]] = []
    order = itertools.count()

    def offer(chains: Iterable[Chain]) -> None:
        for chain in chains:
            if not _returns(chain):
                parts = _parts(chain, links)
                heapq.heappush(waiting, (math.hypot(*parts), next(order), parts, chain))

    offer(links.first())
    while waiting:
        if monitor.cancelled():
            raise CancelledError(tr("The planning was stopped."))
        *_, parts, chain = heapq.heappop(waiting)
        nozzle = chain.link.nozzle
        if not any(_no_worse(other, parts) for other in kept[nozzle]):
            best.setdefault(nozzle, chain)
            kept[nozzle].append(parts)
            offer(links.after(chain))
    return best


def _returns(chain: Chain) -> bool:
    """The last link calibrates a nozzle that the chain has been through."""
    earlier = chain.earlier
    while earlier and earlier.link.nozzle != chain.link.nozzle:
        earlier = earlier.earlier
    return earlier is not None


def _parts(chain: Chain, links: Links) -> _Parts:
    """The chain's own errors together, then each shared one."""
    from GTC import component

    own = math.hypot(*(component(chain.flow, source.number) for source in chain.sources))
    return own, *(component(chain.flow, source.number) for source in links.shared)


def _no_worse(first: _Parts, second: _Parts) -> bool:
    return all(one <= other * (1 + 1e-9) for one, other in zip(first, second, strict=True))
