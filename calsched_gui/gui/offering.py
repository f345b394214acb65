"""Looks for better sequences to offer while the solver must leave the plan as it is."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from calsched_gui.gui import failures
from calsched_gui.gui.editor import Editor
from calsched_gui.gui.solving import Solving, work_out_figures
from calsched_gui.gui.tasks import Latest, Tasks
from calsched_gui.model.effect import same_sequence, schedule_for
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.report.offer import NO_GAINS, Gains, Offer, gains, improves_on, is_worthwhile

_PACE_MILLISECONDS = 2500
"""While the search runs, the offer changes no more often than this."""


class Offering(QObject):
    changed = Signal()

    def __init__(self, editor: Editor, solving: Solving, tasks: Tasks) -> None:
        super().__init__(editor)
        self.offers: list[Offer] = []
        """The best sequence found, then perhaps one with most of its gain in a few moves."""
        self.shown: Offer | None = None
        """The one whose moves the planner is looking at. The offers stay as they are meanwhile."""
        self._editor, self._solving = editor, solving
        self._pricing = Latest(tasks)
        self._basis: tuple[object, Schedule] = (None, editor.plan.schedule)
        """The problem and the sequence that the offers start from."""
        self._is_final = False
        self._declined = NO_GAINS
        self._pace = QTimer(self, singleShot=True, interval=_PACE_MILLISECONDS)
        self._pace.timeout.connect(self._look)
        editor.loaded.connect(self._forget_declined)
        solving.changed.connect(self._follow)

    def toggle(self, number: int) -> None:
        """Shows or hides the moves of one of the offers."""
        offer = self.offers[number] if number < len(self.offers) else None
        self.shown = None if offer is self.shown else offer
        self.changed.emit()
        self._follow()

    def apply(self, number: int) -> None:
        """Does nothing if the offer has gone, as it may with the cell that was being typed."""
        if number < len(self.offers):
            offer, plan = self.offers[number], self._editor.plan
            # Whoever takes the few moves has seen the rest, and does not want it.
            self._declined = gains(offer.schedule, self.offers[0].schedule, offer.result)
            plan = replace(plan, hand_made=False) if plan.hand_made and not number else plan
            better = plan.in_order_of(schedule_for(plan, offer.schedule))
            self._editor.change(tr("Apply a better sequence"), better)

    def dismiss(self) -> None:
        if self.offers:
            self.decline(self.offers[0].gains)

    def decline(self, declined: Gains) -> None:
        """Nothing more is offered until it gains much more than this."""
        self._declined = tuple(map(max, self._declined, declined))
        self._pricing.abandon()
        self._set([])

    def _forget_declined(self) -> None:
        self._declined = NO_GAINS

    def _follow(self) -> None:
        editor, (problem, sequence) = self._editor, self._basis
        is_open_ended = editor.may_reorder or bool(editor.unplaced)
        is_same = problem is editor.problem and same_sequence(sequence, editor.plan.schedule)
        if is_open_ended or not is_same:
            self._basis, self._is_final = (editor.problem, editor.plan.schedule), False
            self._pricing.abandon()
            self._pace.stop()
            self._set([])
        if is_open_ended or self._is_final:
            return
        if not self._solving.is_running:
            self._look()
        elif not self._pace.isActive():
            self._pace.start()

    def _look(self) -> None:
        self._pace.stop()
        if (result := self._solving.result) is None or self.shown is not None:
            return
        self._is_final = is_final = not self._solving.is_running
        plan = self._editor.plan
        if result.schedule is plan.schedule:
            self._pricing.abandon()
            self._set([])
        else:
            work = partial(_offers, plan, result, self._declined, is_final)
            self._pricing.start(work, self._receive, failures.report)

    def _receive(self, offers: list[Offer]) -> None:
        if self.shown is None:
            self._set(offers)
        else:
            self._is_final = False

    def _set(self, offers: list[Offer]) -> None:
        if offers or self.offers:
            self.offers, self.shown = offers, None
            self.changed.emit()


def _offers(
    plan: Plan, result: Result, declined: Gains, with_few_moves: bool, progress: Progress
) -> list[Offer]:
    from calsched_gui.solver import few_moves, fewest_moves

    work_out_figures(progress, plan.schedule, result.schedule)
    whole = gains(plan.schedule, result.schedule, result)
    if not (improves_on(result, plan.schedule) and is_worthwhile(whole, 0, declined)):
        return []
    schedules = [fewest_moves(plan, result.schedule, progress)]
    if with_few_moves and (few := few_moves(plan, result, progress)):
        # While the search has no proof, a few moves can even be as good as its sequence.
        is_as_good = not result.rank(schedules[0]).beats(result.rank(few))
        schedules = [few] if is_as_good else [*schedules, few]
    work_out_figures(progress, *schedules)
    offers = (Offer.of(plan.schedule, schedule, result) for schedule in schedules)
    return [
        offer for offer in offers if is_worthwhile(offer.gains, len(offer.moved_keys), declined)
    ]
