"""Applies to one tour the good ones among a thousand random moves."""

import numpy as np

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.search.energy import Energy, Figures
from calsched_gui.solver.search.forecast import Forecast
from calsched_gui.solver.search.moves import Moves, Proposer, moved
from calsched_gui.solver.search.problem import Problem

_MOVES = 1000
_MOST_TRIES = 24
_MOST_FAILURES = 6


class Shifter:
    def __init__(self, problem: Problem, random: np.random.Generator) -> None:
        self._problem = problem
        self._random = random
        self._proposer = Proposer(problem, random)
        self._positions = np.arange(problem.size + 2)
        self.work = 0.0
        """Counted, in rough seconds."""

    def shifted(
        self, tour: Ints, figures: Figures, energy: Energy, heat: float, whole_blocks: bool
    ) -> tuple[Ints, Figures]:
        """The forecast picks the moves; each is then judged on the tour's true figures."""
        places = np.empty_like(tour)
        places[tour] = self._positions
        moves = self._proposer.propose(tour, places, _MOVES, whole_blocks)
        allowances: Floats = self._random.standard_exponential(moves.cuts.shape[1:]) * heat
        allowances *= energy.scale(tour, (moves.cuts[0] + moves.cuts[-1]) // 2)
        chosen = self._promising(tour, figures, energy, moves, allowances)[:_MOST_TRIES]
        self.work += (420e-6 + len(tour) * 3e-7) * (1 if self._problem.dates else 0.55)

        original, level, failures = tour, energy(figures), 0
        for move in chosen.tolist():
            cuts = _same_cuts(moves.cuts[:, move].tolist(), original, tour, places)
            if cuts is None:
                continue
            candidate = moved(tour, cuts, moves.flips[:, move].tolist())
            new_figures = energy.measure(candidate)
            new_level = energy(new_figures)
            self.work += (30e-6 + len(tour) * 3e-8) * (1 if self._problem.dates else 0.55)
            if new_level - level < allowances[move]:
                tour, figures, level = candidate, new_figures, new_level
                places[tour] = self._positions
                energy.offer(tour, figures)
            elif (failures := failures + 1) == _MOST_FAILURES:
                break
        return tour, figures

    def _promising(
        self, tour: Ints, figures: Figures, energy: Energy, moves: Moves, allowances: Floats
    ) -> Ints:
        forecast = Forecast(self._problem, tour)
        joints = forecast.joints(moves)
        excess = forecast.added_cost(joints) - allowances
        if self._problem.limit is not None:
            changes = figures.changes + forecast.added_changes(joints)
            excess += energy.of_changes(changes) - energy.of_changes(figures.changes)
        # Lateness takes longest to forecast, and no move can save more of it than there is.
        chosen = np.flatnonzero(excess < energy.of_lateness(figures.late))
        if self._problem.dates is None or not len(chosen):
            return chosen
        late = forecast.lateness().added(joints.pick(chosen))
        promising: Ints = chosen[excess.take(chosen) + energy.worked_late_price * late < 0]
        return promising


def _same_cuts(cuts: list[int], original: Ints, tour: Ints, places: Ints) -> list[int] | None:
    """Where `cuts` of the `original` tour are now; None if earlier moves have spoiled them."""
    if tour is original:
        return cuts
    now = [places.item(original.item(cut)) for cut in cuts]
    pairs = zip(now, cuts, strict=True)
    intact = all(tour.item(new - 1) == original.item(old - 1) for new, old in pairs)
    return now if intact and now == sorted(now) else None
