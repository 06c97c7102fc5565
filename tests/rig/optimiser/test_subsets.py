import itertools
import random

import pytest

from designer.rig.optimiser import best_subset, largest_subset
from designer.rig.windows import Window


@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_trying_every_subset(seed):
    rng = random.Random(seed)
    # Whole numbers make ties common and exact.
    flows = [float(rng.randint(1, 30)) for _ in range(rng.randint(1, 9))]
    max_open = rng.randint(1, 6)
    every = [s for n in range(max_open + 1) for s in itertools.combinations(range(len(flows)), n)]
    total = {subset: sum(flows[index] for index in subset) for subset in every}
    for _ in range(10):
        low = rng.randint(1, 90)
        window = Window(low, low + rng.randint(0, 9))
        merit = {s: window.margin(total[s]) for s in every if s}
        if max(merit.values()) < 0:
            merit = {s: min(total[s] / window.low, window.high / total[s]) for s in merit}
        score = {s: (merit[s], -len(s)) for s in merit}
        assert score[best_subset(flows, window, max_open)] == max(score.values())
        score = {s: (total[s], -len(s)) for s in every if total[s] <= low}
        assert score[largest_subset(flows, low, max_open)] == max(score.values())


def test_rounding_decides_nothing():
    assert largest_subset([0.1, 0.2], 0.3, 2) == (0, 1)
    assert best_subset([0.1, 0.2, 0.3], Window(0.35, 0.36), 1) == (2,)
    assert best_subset([0.1, 0.2, 0.3], Window(0.3, 0.32), 2) == (2,)


def test_nothing_to_open():
    assert best_subset([], Window(1, 2), 6) == ()
    assert largest_subset([3.0], 2, 6) == ()
    assert largest_subset([3.0], -2, 6) == ()


def test_finds_the_one_exact_subset_of_thirty_nozzles():
    rng = random.Random(3)
    flows, subset = [rng.uniform(1, 9) for _ in range(30)], (0, 7, 8, 19, 22, 29)
    total = sum(flows[index] for index in subset)
    assert best_subset(flows, Window(total, total), 6) == subset
